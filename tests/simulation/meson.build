# Tests that only drive the libraries are quicker to build than to optimise.
unoptimised = ['optimization=0']
simulation = declare_dependency(
  dependencies: [test_support, loadgen],
  link_with: static_library('simulation', 'lab.cpp', 'simulation.cpp', dependencies: loadgen))
