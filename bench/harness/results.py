"""A benchmark's figures on disk, and the parts of the manual that are made from them."""
import csv
import os
import platform
import re
import shutil
from pathlib import Path

from .processes import BENCH, ROOT, TARGET, Fault, jdk, progress, run


def hardware():
    info = Path('/proc/cpuinfo')
    model = re.search(r'model name\s*: (.*)', info.read_text()) if info.exists() else None
    memory = os.sysconf('SC_PAGE_SIZE') * os.sysconf('SC_PHYS_PAGES') / 2**30
    java = ' '.join(run(jdk('java'), '--version').split()[:2]).replace('openjdk', 'OpenJDK')
    return (f'{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GB, '
            f'{platform.system()}, {java}')


def table(header, rows, text_columns=1):
    """A Markdown table, whose columns after the first few are aligned right."""
    rule = ['---' if column < text_columns else '---:' for column in range(len(header))]
    return '\n'.join('| ' + ' | '.join(map(str, row)) + ' |' for row in [header, rule, *rows])


class Results:
    """Those of a trial go to bench/target, with copies of the pages."""

    def __init__(self, name, trial=False):
        self.name = name
        self.docs = TARGET / 'trial' if trial else ROOT / 'docs'
        self.file = (self.docs if trial else BENCH / 'results') / f'{name}.tsv'
        if trial:
            shutil.copytree(ROOT / 'docs', self.docs, dirs_exist_ok=True, ignore=shutil.ignore_patterns('*.svg'))

    def exist(self):
        return self.file.exists()

    def save(self, records, command):
        heading = f'# `{command}` on {hardware()}\n'
        columns = list({key: None for record in records for key in record})
        self.file.parent.mkdir(parents=True, exist_ok=True)
        with open(self.file, 'w', newline='', encoding='utf-8') as out:
            out.write(heading)
            writer = csv.DictWriter(out, columns, delimiter='\t', lineterminator='\n')
            writer.writeheader()
            writer.writerows(records)
        progress(f'wrote {self.file.relative_to(ROOT)}')

    def records(self):
        """The saved records, with every value as text."""
        with open(self.file, newline='', encoding='utf-8') as saved:
            saved.readline()
            return list(csv.DictReader(saved, delimiter='\t'))

    def chart(self, svg, description):
        """Writes the chart, and gives the Markdown that shows it."""
        (self.docs / f'bench-{self.name}.svg').write_text(svg, encoding='utf-8')
        return f'![{description}](bench-{self.name}.svg)'

    def publish(self, page, *paragraphs):
        """Replaces what stands between this benchmark's two marks in a page."""
        path = self.docs / page
        start, end = f'<!-- bench/run {self.name} -->', f'<!-- end of bench/run {self.name} -->'
        before, _, rest = path.read_text(encoding='utf-8').partition(start)
        _, found, after = rest.partition(end)
        if not found:
            raise Fault(f'{page} lacks the marks {start} and {end}')
        source = self.file.read_text(encoding='utf-8').splitlines()[0].removeprefix('# ')
        body = '\n\n'.join([*filter(None, paragraphs), f'Measured by {source}.'])
        path.write_text(f'{before}{start}\n\n{body}\n\n{end}{after}', encoding='utf-8')
        progress(f'\n{body}\n\nwrote {path.relative_to(ROOT)}')
