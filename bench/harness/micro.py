"""Emitted propagators against Java written directly on the runtime, under JMH."""
import json
from statistics import mean

from .chart import ratio_bars, times
from .processes import CACHE, JVM_OPTIONS, TARGET, compiled, fetch_jars, jdk, progress, run
from .results import table

SIDES = ['emitted', 'direct']


def measure(options):
    jmh = fetch_jars(CACHE / 'jmh', 'org.openjdk.jmh', 'jmh-generator-annprocess', '1.37')
    java = [jdk('java'), *JVM_OPTIONS, '-cp', compiled('micro', jmh, processor='org.openjdk.jmh.generators.BenchmarkProcessor')]
    progress(run(*java, 'dev.indexical.bench.micro.SameTrees'))
    scores = TARGET / 'jmh.json'
    brief = ['-f', 1, '-wi', 0, '-i', 4, '-r', '20ms'] if options.quick else []
    run(*java, 'org.openjdk.jmh.Main', '-foe', 'true', '-rf', 'json', '-rff', scores, *brief, capture=False, timeout=900)
    return [record_of(score) for score in json.loads(scores.read_text())]


def record_of(score):
    """The sides take turns in every fork, and the warm-up has an even number of turns."""
    forks = score['primaryMetric']['rawData']
    return {'propagator': score['params']['workload'].lower()} | {
        f'{side}_forks_us': ' '.join(f'{mean(fork[turn::2]):.1f}' for fork in forks) for turn, side in enumerate(SIDES)}


def report(results):
    lines, groups = [], []
    for record in results.records():
        emitted, direct = ([float(fork) for fork in record[f'{side}_forks_us'].split()] for side in SIDES)
        ratio = mean(emitted) / mean(direct)
        by_fork = [one / other for one, other in zip(emitted, direct)]
        lines.append([record['propagator'], f'{mean(emitted):,.0f}', f'{mean(direct):,.0f}', times(ratio),
                      f'{times(min(by_fork))} to {times(max(by_fork))}', 'yes' if ratio <= 1.1 else '**no**'])
        groups.append((record['propagator'], [ratio]))
    svg = ratio_bars('Time of emitted code over that of direct Java; a bar to the right is a loss', ['emitted / direct'], groups)
    results.publish('performance.md',
                    table(['propagator', 'emitted, µs', 'direct Java, µs', 'emitted / direct', 'by fork', 'at most 10% slower'], lines),
                    results.chart(svg, 'Time of emitted propagators over that of direct Java'))
