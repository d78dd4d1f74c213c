"""The experiments of Schulte and Stuckey's Efficient Constraint Propagation Engines, on Idx."""
import time
from statistics import geometric_mean

from . import suite
from .chart import ratio_bars
from .processes import drive, progress
from .results import table

NODE_LIMIT = 10_000
TIME_LIMIT_MS = 3_000
TURN_MS = 150


def measure(options):
    rows = suite.select(options.rows or (['donald-b', 'knights-10'] if options.quick else ['paper']), options.data)
    experiments = suite.read_table('experiments.tsv')
    engines = list({line[key]: None for line in experiments for key in ('baseline', 'engine')})
    records, trees = [], {}
    for number, engine in enumerate(engines, 1):
        began = time.monotonic()
        jobs = [[*row.idx_arguments(), '--engine', engine] for row in rows]
        for row, found in zip(rows, drive('BestTimes', [NODE_LIMIT, TIME_LIMIT_MS, 0 if options.quick else TURN_MS], jobs)):
            wrong = differences(row, found, trees)
            records.append({'engine': engine, 'row': row.name, **found, 'fault': wrong and f'{row.name} under {engine} has {wrong}'})
        cut = [record['row'] for record in records[-len(rows):] if record['status'] == 'TIME_LIMIT']
        progress(f'[{number}/{len(engines)}] {time.monotonic() - began:3.0f} s  {engine}' + (f'  cut short: {" ".join(cut)}' if cut else ''))
    return records


def differences(row, found, trees):
    """Holds a whole search to the row's counts, and a part to the first engine that searched it."""
    if found['status'] == 'TIME_LIMIT':
        return ''
    if found['status'] != 'NODE_LIMIT':
        return row.differences(found, ['failures', 'solutions'])
    failures = trees.setdefault(row.name, found['failures'])
    return '' if found['failures'] == failures else f'failures={found["failures"]} instead of {failures}'


def percent(ratio):
    return '' if not ratio else '0%' if ratio == 1 else f'{100 * (ratio - 1):+,.1f}%'.replace('-', '−')


def paper_ratio(text):
    return None if text == '-' else 1 + float(text) / 100


def bound(pairs):
    """A run that the time limit cut short would have taken more time and steps than it shows."""
    baseline, changed = (any(record['status'] == 'TIME_LIMIT' for record in side) for side in zip(*pairs))
    return '≈ ' if baseline and changed else '≤ ' if baseline else '≥ ' if changed else ''


def report(results):
    records = results.records()
    wrong = {record['row'] for record in records if record['fault']}
    runs = {(record['engine'], record['row']): record for record in records}
    rows = list({record['row']: None for record in records if record['row'] not in wrong})
    lines, groups = [], []
    for line in suite.read_table('experiments.tsv'):
        keys = [((line['baseline'], row), (line['engine'], row)) for row in rows if line['row'] in ('all', row)]
        pairs = [(runs[before], runs[after]) for before, after in keys if before in runs and after in runs]
        if not pairs:
            continue
        spent, steps = (geometric_mean(float(after[key]) / float(before[key]) for before, after in pairs) for key in ('ms', 'steps'))
        paper_time, paper_steps = paper_ratio(line['paper_time']), paper_ratio(line['paper_steps'])
        name = line['experiment'] + ('' if line['row'] == 'all' else f', on {line["row"]}')
        lines.append([name, bound(pairs) + percent(spent), percent(paper_time), bound(pairs) + percent(steps), percent(paper_steps)])
        if paper_time and line['row'] == 'all':
            groups.append((name, [spent, paper_time, steps, paper_steps]))
    columns = ['time, Idx', 'time, paper', 'steps, Idx', 'steps, paper']
    cut = sorted({record['row'] for record in records if record['status'] == 'TIME_LIMIT'})
    svg = ratio_bars('Change from the baseline of each experiment; a bar to the left is a saving', columns, groups, percent)
    results.publish(
        'performance.md', table(['experiment', *columns], lines),
        f'Our means are over {len(rows)} instances, and the paper\'s over 25.'
        + (f' The time limit cut short some runs of {", ".join(cut)}.' if cut else '')
        + (f' Left out because their counts differ: {", ".join(sorted(wrong))}.' if wrong else ''),
        results.chart(svg, 'Change in time and steps, in Idx and in the paper'))
