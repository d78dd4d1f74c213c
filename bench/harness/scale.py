"""Start-up, compile time, allocation, very large models, and the cost of waking a long constraint."""
import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
import time
from statistics import median

from . import suite
from .chart import ratio_bars
from .processes import BENCH, IDX, ROOT, TARGET, Fault, drive, progress, run, solve
from .results import table

MODELS = BENCH / 'scale'
PROMPT = b'idx>'
WAKE_UPS = {'le': 'sum ≤ c', 'eq': 'sum = c', 'own': "a user's sum ≤ c", 'count': 'exactly'}
LENGTHS = [100, 1_000, 10_000, 100_000]


def figure(name, value, unit, goal=''):
    return {'figure': name, 'value': round(value, 3), 'unit': unit, 'goal': goal}


def wall_time(*command):
    began = time.perf_counter()
    run(*command)
    return time.perf_counter() - began


def time_to_prompt():
    """On a terminal, since only there does the REPL load its line editor."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack('4H', 24, 80, 0, 0))
    began, shown = time.perf_counter(), b''
    repl = subprocess.Popen([IDX, 'repl'], stdin=theirs, stdout=theirs, stderr=theirs, start_new_session=True,
                            env=os.environ | {'TERM': 'xterm'})
    try:
        while PROMPT not in shown:
            if select.select([ours], [], [], 0.1)[0]:
                shown += os.read(ours, 4096)
            elif repl.poll() is not None or time.perf_counter() - began > 20:
                raise Fault('the REPL showed no prompt')
        return time.perf_counter() - began
    finally:
        repl.kill()
        repl.wait()
        os.close(ours)
        os.close(theirs)


def start_up(quick):
    spent = median(wall_time(IDX, 'run', ROOT / 'examples/queens.idx') for _ in range(1 if quick else 7))
    yield figure('`./idx run examples/queens.idx`, whole process', spent, 's', 0.5)
    yield figure("`./idx repl`, until the prompt", median(time_to_prompt() for _ in range(1 if quick else 5)), 's', 0.5)


def compile_time(quick):
    unit = (MODELS / 'definitions.idx').read_text()
    lines = 100 if quick else 1_000
    copies = -(-lines // unit.count('\n'))
    source = TARGET / 'long.idx'
    source.parent.mkdir(exist_ok=True)
    source.write_text(''.join(unit.replace('_0(', f'_{copy}(') for copy in range(copies)))
    spent = median(wall_time(IDX, 'compile', source, '-o', TARGET / 'long.jar') for _ in range(1 if quick else 3))
    yield figure(f'`./idx compile` on {lines:,} lines of definitions, whole process', spent, 's', 1)


def long_sum(quick):
    terms = 3_000 if quick else 300_000
    found, = drive('Footprint', [], [[MODELS / 'long.idx', '-D', f'n={terms}', '-D', 'form=tight']])
    yield figure(f'posting and propagating a sum of {terms:,} terms, written in quadratic form', float(found['seconds']), 's', 1)


def allocation(quick):
    rows = [row for row in suite.select(['queens-13-all' if quick else 'speed']) if int(row.counts['failures']) > 10_000]
    found = drive('Allocation', [5_000], [row.idx_arguments() for row in rows])
    rates = {row.name: max(0.0, float(line['bytes'])) for row, line in zip(rows, found)}
    yield figure(f'allocation for each search node, most of {len(rows)} models', max(rates.values()), 'B', 1)
    for name, rate in rates.items():
        if rate > 1:
            yield figure(f'allocation for each search node of {name}', rate, 'B', 1)


def large_model(quick):
    count = 10_000 if quick else 1_000_000
    small, large = (drive('Footprint', [], [[MODELS / 'large.idx', '-D', f'n={n}']], ['-Xmx1g'])[0] for n in (count // 10, count))
    yield figure(f'{count:,} variables and {5 * count:,} binary constraints under `-Xmx1g`: heap in use', float(large['bytes']) / 2**20, 'MB', 1024)
    yield figure('the same: posting and propagating', float(large['seconds']), 's')
    for key, name in (('bytes', 'heap'), ('seconds', 'time')):
        yield figure(f'the same: {name} over that of a tenth of the model', float(large[key]) / float(small[key]), '×', 12)


def deep_search(quick):
    levels = 10_000 if quick else 1_000_000
    found = solve(MODELS / 'deep.idx', '-D', f'n={levels}')
    if (found['solutions'], found['failures']) != ('1', '0') or int(found['nodes']) < levels:
        raise Fault(f'the search did not go {levels} levels deep: {found}')
    yield figure(f'a search {levels:,} levels deep', float(found['solveTime']), 's')


def wake_ups(quick):
    lengths = LENGTHS[:2] if quick else LENGTHS
    for form in WAKE_UPS:
        jobs = [[MODELS / 'long.idx', '-D', f'n={n}', '-D', f'form={form}'] for n in lengths]
        for n, found in zip(lengths, drive('WakeUps', [10 if quick else 200], jobs)):
            yield figure(form, float(found['ns']), 'ns') | {'length': n}


def measure(options):
    records = []
    for part in (start_up, compile_time, long_sum, allocation, large_model, deep_search, wake_ups):
        try:
            for record in part(options.quick):
                progress(' '.join(str(value) for key, value in record.items() if key != 'goal'))
                records.append(record)
        except Fault as fault:
            records.append({'fault': f'{part.__name__.replace("_", " ")}: {fault}'.splitlines()[0]})
            progress(fault)
    return records


def amount(value, unit):
    digits = 2 if unit in ('s', 'B') else 1 if unit == '×' else 0
    return f'{float(value):,.{digits}f}{"" if unit == "×" else " "}{unit}'


def report(results):
    lines, costs, faults = [], {}, []
    for record in results.records():
        if record.get('fault'):
            faults.append(f'- Failed: {record["fault"]}')
        elif record.get('length'):
            costs.setdefault(WAKE_UPS[record['figure']], {})[int(record['length'])] = float(record['value'])
        else:
            goal = record['goal'] and f'{record["goal"]} {record["unit"]}'.replace(' ×', '×')
            missed = goal and float(record['value']) > float(record['goal'])
            lines.append([record['figure'], amount(record['value'], record['unit']), f'**{goal} (missed)**' if missed else goal])
    lengths = sorted({n for by_length in costs.values() for n in by_length})
    svg = ratio_bars(f'Cost of a wake-up over that at length {LENGTHS[0]}', [f'length {n:,}' for n in lengths[1:]],
                     [(name, [by_length[n] / by_length[lengths[0]] for n in lengths[1:]]) for name, by_length in costs.items()])
    results.publish(
        'performance.md', table(['what', 'measured', 'goal, at most'], lines), '\n'.join(faults),
        table(['one wake-up, ns', *[f'{n:,} terms' for n in lengths]],
              [[name, *[f'{by_length[n]:,.0f}' for n in lengths]] for name, by_length in costs.items()]),
        results.chart(svg, 'Cost of a wake-up against the length of the constraint'))
