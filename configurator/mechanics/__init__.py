"""Geometry and Hooke-joint kinematics, as pure functions."""
