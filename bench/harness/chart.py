"""Bar charts of ratios, as SVG."""
import math
from html import escape

WIDTH, LEFT, RIGHT, TOP, BAR, GAP = 820, 310, 760, 78, 11, 9
COLOURS = ['#0072b2', '#e69f00', '#56b4e9', '#999999']


def times(ratio):
    return f'{ratio:.2g}×' if ratio < 0.1 else f'{ratio:.2f}×' if ratio < 10 else f'{ratio:,.0f}×'


def text(x, y, words, anchor='start', size=12):
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" font-size="{size}">{escape(words)}</text>'


def box(x, y, width, height, colour):
    return f'<rect x="{x:.1f}" y="{y}" width="{width:.1f}" height="{height}" fill="{colour}"/>'


def ratio_bars(title, series, groups, label=times):
    """Bars from 1 on a logarithmic axis. A group is a name and a ratio, or None, for each series."""
    logs = [math.log2(ratio) for _, ratios in groups for ratio in ratios if ratio]
    low, high = math.floor(min([0, *logs])), math.ceil(max([1, *logs]))
    step = len(series) * BAR + GAP
    bottom = TOP + step * len(groups)

    def place(log):
        return LEFT + (RIGHT - LEFT) * (log - low) / (high - low)

    parts = [box(0, 0, WIDTH, bottom + 10, 'white'), text(10, 20, title, size=14)]
    for index, name in enumerate(series):
        parts += [box(10 + 190 * index, 33, BAR, BAR, COLOURS[index]), text(26 + 190 * index, 43, name)]
    stride = math.ceil((high - low) / 8)
    for power in range(low, high + 1):
        if power % stride == 0:
            parts += [box(place(power), TOP - 6, 1, bottom - TOP + 6, '#dddddd' if power else '#333333'),
                      text(place(power), TOP - 11, label(2.0**power), 'middle', 11)]
    for row, (name, ratios) in enumerate(groups):
        top = TOP + row * step
        parts.append(text(LEFT - 50, top + len(series) * BAR / 2 + 4, name, 'end'))
        for index, ratio in enumerate(ratios):
            if ratio:
                y = top + index * BAR
                left, right = sorted([place(0), place(math.log2(ratio))])
                x, anchor = (right + 4, 'start') if ratio >= 1 else (left - 4, 'end')
                parts += [box(left, y, right - left, BAR - 1, COLOURS[index]), text(x, y + 9, label(ratio), anchor, 10)]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 10}" '
            f'viewBox="0 0 {WIDTH} {bottom + 10}" font-family="sans-serif">\n' + '\n'.join(parts) + '\n</svg>\n')
