"""Turns the faults in a run's values into findings, and says which may have caused a failure."""
