"""Idx and its peers. Each runs a row in a fresh process, and gives its counts and `solve_ms`."""
import os

from .processes import BENCH, CACHE, fetch_jars, figures, jdk, progress, run, solve

SOURCES = BENCH / 'peers'
GECODE = CACHE / 'gecode-driver'


def build_peers():
    """Builds what the cache lacks."""
    CACHE.mkdir(parents=True, exist_ok=True)
    if not GECODE.exists():
        progress('compiling the Gecode driver')
        libraries = 'flatzinc driver search minimodel set float int kernel support'.split()
        run('g++', '-O3', '-DNDEBUG', '-w', SOURCES / 'gecode.cpp', '-o', GECODE, *[f'-lgecode{name}' for name in libraries])
    jars = fetch_jars(CACHE / 'jars', 'org.choco-solver', 'choco-solver', '6.0.2')
    if not (CACHE / 'Main.class').exists():
        progress('compiling the Choco models')
        run(jdk('javac'), '--release', '17', '-cp', jars, '-d', CACHE, *SOURCES.glob('choco/*.java'))


def idx(row):
    found = solve(*row.idx_arguments())
    return found | {'solve_ms': 1000 * float(found['solveTime'])}


def gecode(row, *options):
    flat = CACHE / f'{row.name}.fzn'
    if not flat.exists():
        flags = []
        for key, value in row.params.items():
            flags += [value] if key == 'data' else ['-D', f'{key}={value}' if value.isdigit() else f'{key}="{value}"']
        draft = flat.with_suffix('.draft.fzn')
        run('minizinc', '-c', '--solver', 'gecode', '-I', SOURCES / 'gecode-lib', '--no-output-ozn', '--fzn', draft,
            SOURCES / 'models' / f'{row.model}.mzn', *flags)
        draft.rename(flat)
    return figures(run(GECODE, flat, row.mode, *options))


def choco(row):
    return figures(run(jdk('java'), '-cp', f'{CACHE}{os.pathsep}{CACHE}/jars/*', 'Main',
                       row.model.title().replace('-', ''), row.mode, *[f'{key}={value}' for key, value in row.params.items()]))
