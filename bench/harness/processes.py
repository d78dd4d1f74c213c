"""Where things are, and how to build and start them."""
import functools
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

BENCH = Path(__file__).resolve().parent.parent
ROOT = BENCH.parent
TARGET = BENCH / 'target'
IDX = ROOT / 'idx'
IDX_JARS = ROOT / 'tools/cli/target/dist/idx/lib/*'
CACHE = Path(os.environ.get('IDX_BENCH_CACHE') or Path(tempfile.gettempdir()) / 'idx-paper-suite')

# The options of the launcher that bear on speed.
JVM_OPTIONS = ['-XX:+UseSerialGC', f'@{ROOT}/tools/cli/src/dist/bin/jit.options', '-XX:-UsePerfData']


class Fault(Exception):
    """Something did not run, or gave a wrong answer."""


def progress(text):
    print(text, flush=True)


def jdk(tool):
    """A tool of the JDK that the launcher uses."""
    home = os.environ.get('JAVA_HOME')
    return Path(home, 'bin', tool) if home else tool


def run(*command, stdin='', env=None, timeout=300, capture=True):
    """The standard output of a command that succeeds."""
    name = Path(command[0]).name
    pipe = subprocess.PIPE if capture else None
    try:
        done = subprocess.run([str(word) for word in command], input=stdin, stdout=pipe, stderr=pipe, text=True,
                              cwd=ROOT, env=os.environ | (env or {}), timeout=timeout)
    except subprocess.TimeoutExpired:
        raise Fault(f'{name} did not end in {timeout} s') from None
    except OSError as error:
        raise Fault(f'cannot start {name}: {error.strerror}') from None
    if done.returncode:
        raise Fault(f'{name} ended with status {done.returncode}: {(done.stderr or done.stdout or "").strip()[:2000]}')
    return done.stdout


def figures(text):
    """The NAME=VALUE pairs in a text."""
    return dict(re.findall(r'(\w+)=(\S+)', text))


def build_idx():
    progress('building Idx, if its sources have changed')
    run(IDX, '--version', timeout=900)


def solve(*arguments):
    """The statistics of `idx run`."""
    return figures(run(IDX, 'run', '-s', '--quiet', *arguments))


def fetch_jars(folder, group, artifact, version):
    """The class path of an artifact and its dependencies, which Maven copies into a folder once."""
    if not folder.exists():
        progress(f'fetching {artifact} {version}')
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as draft:
            pom = Path(draft, 'pom.xml')
            pom.write_text('<project><modelVersion>4.0.0</modelVersion><groupId>bench</groupId>'
                           '<artifactId>bench</artifactId><version>1</version><dependencies><dependency>'
                           f'<groupId>{group}</groupId><artifactId>{artifact}</artifactId><version>{version}</version>'
                           '</dependency></dependencies></project>')
            run('mvn', '-q', '-B', '-f', pom, 'dependency:copy-dependencies', '-DoutputDirectory=jars')
            Path(draft, 'jars').rename(folder)
    return folder / '*'


@functools.cache
def compiled(folder, *jars, processor=None):
    """Compiles the Java in a folder of bench/ against Idx, and gives the class path to run it."""
    progress(f'compiling bench/{folder}')
    classes = TARGET / 'classes' / folder
    shutil.rmtree(classes, ignore_errors=True)
    classes.mkdir(parents=True)
    path = os.pathsep.join(map(str, [classes, IDX_JARS, *jars]))
    processing = ['-processor', processor] if processor else ['-proc:none']
    run(jdk('javac'), '-cp', path, '-d', classes, *processing, *sorted((BENCH / folder).rglob('*.java')))
    return path


def drive(main, arguments, jobs, jvm_options=()):
    """Runs a class of bench/java on jobs, each the arguments of an `idx run`; gives the figures of each line printed."""
    printed = run(jdk('java'), *JVM_OPTIONS, *jvm_options, '-cp', compiled('java'), f'dev.indexical.bench.{main}',
                  *arguments, stdin=''.join('\t'.join(map(str, job)) + '\n' for job in jobs))
    return [figures(line) for line in printed.splitlines()]
