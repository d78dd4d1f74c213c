"""Idx beside Gecode and Choco, on identical search trees."""
from statistics import geometric_mean, median

from . import solvers, suite
from .chart import ratio_bars, times
from .processes import Fault, progress
from .results import table

PEERS = ['gecode', 'choco']


def measure(options):
    rows = suite.select(options.rows or (['alpha', 'donald-v'] if options.quick else ['speed']), options.data)
    solvers.build_peers()
    records = []
    for number, row in enumerate(rows, 1):
        record = {'row': row.name, 'failures': row.counts['failures']}
        try:
            record |= medians(row, 1 if options.quick else options.runs)
        except Fault as fault:
            record['fault'] = f'{row.name}: {fault}'.splitlines()[0]
        progress(f'[{number}/{len(rows)}] ' + '  '.join(f'{key}={value}' for key, value in record.items()))
        records.append(record)
    return records


def medians(row, runs):
    """The solvers take turns, so that a drift of the machine meets them alike."""
    spent = {solver: [] for solver in (solvers.idx, solvers.gecode, solvers.choco)}
    for turn in range(runs):
        for solver, values in spent.items():
            found = solver(row)
            wrong = gecode_differences(row, found, turn) if solver is solvers.gecode else row.differences(found)
            if wrong:
                raise Fault(f'{solver.__name__} has {wrong}')
            values.append(max(float(found['solve_ms']), 0.1))
    return {f'{solver.__name__}_ms': round(median(values), 1) for solver, values in spent.items()}


def gecode_differences(row, found, turn):
    """Recomputation merges some failures of branch and bound, so one untimed run counts without it."""
    if row.mode == 'best' and int(found['failures']) < int(row.counts['failures']):
        copying = '' if turn else row.differences(solvers.gecode(row, 'copy'), ['failures', 'solutions'])
        return copying or row.differences(found, ['solutions'])
    return row.differences(found, ['failures', 'solutions'])


def report(results):
    records = results.records()
    timed = [record for record in records if not record.get('fault')]
    refused = '\n'.join(f'- Not timed: {record["fault"]}.' for record in records if record.get('fault'))
    if not timed:
        results.publish('performance.md', refused)
        return
    gains = [(record['row'], [float(record[f'{peer}_ms']) / float(record['idx_ms']) for peer in PEERS]) for record in timed]
    means = [geometric_mean(column) for column in zip(*(ratios for _, ratios in gains))]
    lines = [[name, f'{int(record["failures"]):,}',
              *[f'{float(record[f"{solver}_ms"]):,.1f}' for solver in ['idx', *PEERS]],
              *[times(ratio) if ratio >= 1 else f'**{times(ratio)} (lost)**' for ratio in ratios]]
             for record, (name, ratios) in zip(timed, gains)]
    lines.append(['**geometric mean**', '', '', '', '', *[f'**{times(mean)}**' for mean in means]])
    lost = [sum(ratios[column] < 1 for _, ratios in gains) for column in range(len(PEERS))]
    svg = ratio_bars('Speed of Idx over each peer; a bar to the left is a loss', ['over Gecode 6.2', 'over Choco 6.0.2'],
                     [*gains, ('geometric mean', means)])
    results.publish(
        'performance.md',
        table(['row', 'failures', 'Idx, ms', 'Gecode, ms', 'Choco, ms', 'over Gecode', 'over Choco'], lines),
        f'Rows timed: {len(timed)}. Lost to Gecode: {lost[0]}. Lost to Choco: {lost[1]}.', refused,
        results.chart(svg, 'Speed of Idx over Gecode and Choco, by row'))
