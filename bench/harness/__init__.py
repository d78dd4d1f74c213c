"""The parts of bench/run. Each benchmark has measure(options), which gives records, and report(results)."""
