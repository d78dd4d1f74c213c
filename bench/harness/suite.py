"""The instances of suite.tsv."""
import csv
from dataclasses import dataclass
from pathlib import Path

from .processes import BENCH, ROOT, Fault, progress

MODELS = ROOT / 'examples/paper'


@dataclass(frozen=True)
class Row:
    name: str
    model: str
    params: dict
    mode: str
    counts: dict

    def idx_arguments(self):
        words = [MODELS / f'{self.model}.idx'] + (['-a'] if self.mode == 'all' else [])
        for key, value in self.params.items():
            words += ['--data', value] if key == 'data' else ['-D', f'{key}={value}']
        return words

    def differences(self, found, keys=('failures', 'solutions', 'objective')):
        """How the counts that a solver found differ from the row's; empty if they do not."""
        return ', '.join(f'{key}={found.get(key)} instead of {self.counts[key]}'
                         for key in keys if self.counts[key] not in ('-', found.get(key)))


def read_table(name):
    with open(BENCH / name, encoding='utf-8') as table:
        return list(csv.DictReader(table, delimiter='\t'))


def select(names, data=None):
    """The rows of these names or kinds, but for those whose data is neither shipped nor in `data`."""
    if data and not data.is_dir():
        raise Fault(f'{data} is not a folder')
    table = read_table('suite.tsv')
    for name in names:
        if not any(name in (line['name'], line['kind']) for line in table):
            raise Fault(f'suite.tsv has no row or kind {name}')
    rows = []
    for line in table:
        if not {line['name'], line['kind']} & set(names):
            continue
        params = dict(pair.split('=') for pair in line['params'].split() if pair != '-')
        if 'data' in params:
            file = Path(params['data']).name
            found = [folder / file for folder in (MODELS / 'data', data) if folder and (folder / file).exists()]
            if not found:
                progress(f'{line["name"]}: left out, since no --data folder has {file}')
                continue
            params['data'] = found[0].resolve()
        counts = {key: line[key] for key in ('failures', 'solutions', 'objective')}
        rows.append(Row(line['name'], line['model'], params, line['mode'], counts))
    if not rows:
        raise Fault('no row is left to run')
    return rows
