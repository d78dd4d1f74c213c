"""Two threads against one, the spread of subproblem sizes, and what it predicts for more workers."""
import heapq
from collections import namedtuple
from statistics import median

from .chart import ratio_bars, times
from .processes import ROOT, Fault, drive, progress, solve
from .results import table

PARTS_FOR_A_WORKER = 30

# The answer is the value of one statistic.
Problem = namedtuple('Problem', 'name arguments statistic answer')


def queens(n, solutions):
    return Problem(f'{n} queens, all', [ROOT / 'examples/queens.idx', '-D', f'n={n}', '-a'], 'solutions', solutions)


def golomb(n, length):
    return Problem(f'golomb {n}', [ROOT / 'examples/paper/golomb.idx', '-D', f'n={n}'], 'objective', length)


def measure(options):
    problems = [queens(9, 352), golomb(8, 34)] if options.quick else [queens(15, 2_279_184), golomb(11, 72)]
    records = []
    for problem in problems:
        records.append(two_threads(problem, 1 if options.quick else options.runs))
        records += [spread(problem, workers) for workers in ([2, 4] if options.quick else [64, 1_000])]
    return records


def two_threads(problem, runs):
    spent = {1: [], 2: []}
    for _ in range(runs):
        for threads, values in spent.items():
            found = solve(*problem.arguments, '-p', threads)
            if found.get(problem.statistic) != str(problem.answer):
                raise Fault(f'{problem.name} has {problem.statistic}={found.get(problem.statistic)} under -p {threads}')
            values.append(float(found['solveTime']))
            progress(f'{problem.name}, -p {threads}: {values[-1]:.2f} s')
    return {'problem': problem.name, 'p1_s': median(spent[1]), 'p2_s': median(spent[2])}


def spread(problem, workers):
    optimises = problem.statistic == 'objective'
    split, *parts = drive('PartSizes', [PARTS_FOR_A_WORKER * workers, *([problem.answer] if optimises else [])], [problem.arguments])
    if sum(int(part['solutions']) for part in parts) != (0 if optimises else problem.answer):
        raise Fault(f'the parts of {problem.name} have the wrong number of solutions')
    sizes = [int(part['nodes']) for part in parts]
    ordered = sorted(sizes)
    record = {'problem': problem.name, 'workers': workers, 'parts': len(sizes), 'split_s': split['seconds'],
              'total': sum(sizes), 'median': ordered[len(sizes) // 2], 'p99': ordered[len(sizes) * 99 // 100],
              'largest': ordered[-1], 'busiest': busiest(sizes, workers)}
    progress('  '.join(f'{key}={value}' for key, value in record.items()))
    return record


def busiest(sizes, workers):
    """The nodes of the last worker to finish, when each part in turn goes to the first that is free."""
    loads = [0] * workers
    for size in sizes:
        heapq.heapreplace(loads, loads[0] + size)
    return max(loads)


def report(results):
    measured, spreads, projections, groups = [], [], [], []
    for record in results.records():
        name = record['problem']
        if not record['workers']:
            one, two = float(record['p1_s']), float(record['p2_s'])
            measured.append([name, f'{one:.2f}', f'{two:.2f}', times(one / two)])
            continue
        workers, gain = int(record['workers']), int(record['total']) / int(record['busiest'])
        spreads.append([name, *[f'{int(record[key]):,}' for key in ('parts', 'total', 'median', 'p99', 'largest')],
                        f'{float(record["split_s"]):.2f}'])
        projections.append([name, f'{workers:,}', times(gain), f'{gain / workers:.0%}'])
        groups.append((f'{name}, {workers:,} workers', [gain, workers]))
    svg = ratio_bars('Projected speed-up, from the measured sizes of subproblems', ['projected', 'ideal'], groups)
    results.publish(
        'parallel.md', table(['problem', '`-p 1`, s', '`-p 2`, s', 'speed-up'], measured),
        'The sizes of subproblems, in nodes:',
        table(['problem', 'subproblems', 'all', 'median', '99th percentile', 'largest', 'splitting, s'], spreads),
        '**A projection, not a measurement**, from those sizes:',
        table(['problem', 'workers', 'projected speed-up', 'of the ideal'], projections),
        results.chart(svg, 'Projected speed-up'))
