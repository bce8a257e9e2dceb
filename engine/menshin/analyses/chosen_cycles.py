"""Which cycles of a bearing test count."""

from menshin.errors import Refusal
from menshin.mechanics.loops import Cycle
from menshin.submission.bearing import BearingTest

# Cycles that are averaged must be this near their mean amplitude, or the mean describes no loop.
_AMPLITUDE_SPREAD = 0.1


def chosen_cycles(test: BearingTest, cycles: tuple[Cycle, ...]) -> tuple[int, ...]:
    numbers = test.cycles or (len(cycles),)
    if max(numbers) > len(cycles):
        raise Refusal(
            f"Cycle {max(numbers)} is asked for, but the file holds {len(cycles)}. `menshin loop` lists them.",
            f"サイクル {max(numbers)} の指定がありますが、ファイルには {len(cycles)} サイクルしかありません。"
            "`menshin loop` で一覧できます。",
        )
    chosen = range(numbers[0]) if len(numbers) == 1 else sorted({number - 1 for number in numbers})
    amplitudes = [cycles[n].amplitude for n in chosen]
    mean = sum(amplitudes) / len(amplitudes)
    if max(abs(amplitude - mean) for amplitude in amplitudes) > _AMPLITUDE_SPREAD * mean:
        raise Refusal(
            f"The cycles to average differ from their mean amplitude by more than {_AMPLITUDE_SPREAD:.0%}. "
            "List cycles of one amplitude; `menshin loop` shows them.",
            f"平均するサイクルの振幅が平均値と{_AMPLITUDE_SPREAD:.0%}を超えて異なります。"
            "`menshin loop` で確認し、同じ振幅のサイクルを指定してください。",
        )
    return tuple(chosen)
