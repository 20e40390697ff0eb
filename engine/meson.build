engine_sources = files(
  'play/addresses.cpp', 'play/answerer.cpp', 'play/emulation.cpp', 'play/likeness.cpp', 'play/player.cpp',
  'program/expectation.cpp', 'program/faults.cpp', 'program/program.cpp', 'program/source.cpp',
  'scenario/component.cpp', 'scenario/delay.cpp', 'scenario/feed.cpp', 'scenario/flow.cpp', 'scenario/message.cpp',
  'scenario/parts.cpp', 'scenario/profile.cpp', 'scenario/scenario.cpp', 'scenario/test_case.cpp',
  'tally/failure.cpp', 'tally/histogram.cpp', 'tally/tally.cpp')
engine = declare_dependency(
  dependencies: [dataplane, scenarios, tbb],
  link_with: static_library('engine', engine_sources, dependencies: [dataplane, scenarios, tbb]))
