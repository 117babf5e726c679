"""The nonlinear deformation model: 7.2.6."""
