"""Many requests at once (`run.run_batch`), and saved results checked again (`replay.replay_result`)."""

from configurator.batch.replay import Replayed, replay_result
from configurator.batch.run import Tally, run_batch

__all__ = ["Replayed", "Tally", "replay_result", "run_batch"]
