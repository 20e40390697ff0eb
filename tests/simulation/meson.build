simulation = declare_dependency(
  dependencies: [test_support, conformance, control],
  link_with: static_library('simulation', 'lab.cpp', 'simulation.cpp', '../support/traffic.cpp',
    dependencies: [test_support, conformance, control], override_options: unoptimised))
