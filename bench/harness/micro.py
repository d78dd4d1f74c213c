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
    brief = ['-f', 1, '-wi', 0, '-i', 3, '-r', '20ms'] if options.quick else []
    run(*java, 'org.openjdk.jmh.Main', '-foe', 'true', '-rf', 'json', '-rff', scores, *brief, capture=False, timeout=900)
    records = {}
    for score in json.loads(scores.read_text()):
        name, side = score['params']['workload'].lower(), score['params']['writtenAs'].lower()
        metric = score['primaryMetric']
        forks = [mean(fork) for fork in metric['rawData']]
        records.setdefault(name, {'propagator': name}).update(
            {f'{side}_us': round(metric['score'], 1), f'{side}_error_us': round(float(metric['scoreError']), 1),
             f'{side}_forks_us': ' '.join(f'{fork:.1f}' for fork in forks)})
    return list(records.values())


def report(results):
    lines, groups = [], []
    for record in results.records():
        ratio = float(record['emitted_us']) / float(record['direct_us'])
        spent = [f'{float(record[f"{side}_us"]):,.0f} ± {float(record[f"{side}_error_us"]):,.0f}' for side in SIDES]
        lines.append([record['propagator'], *spent, times(ratio), 'yes' if ratio <= 1.1 else '**no**'])
        groups.append((record['propagator'], [ratio]))
    svg = ratio_bars('Time of emitted code over that of direct Java; a bar to the right is a loss', ['emitted / direct'], groups)
    results.publish('performance.md',
                    table(['propagator', 'emitted, µs', 'direct Java, µs', 'emitted / direct', 'at most 10% slower'], lines),
                    results.chart(svg, 'Time of emitted propagators over that of direct Java'))
