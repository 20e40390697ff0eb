# What only reads and compiles scenarios is quicker to build than to optimise.
language_sources = files(
  'program/bindings.cpp', 'program/faults.cpp', 'program/program.cpp', 'program/resolve.cpp', 'program/sending.cpp',
  'scenario/component.cpp', 'scenario/expression.cpp', 'scenario/flow.cpp', 'scenario/head.cpp',
  'scenario/message.cpp', 'scenario/overrides.cpp', 'scenario/parts.cpp', 'scenario/profile.cpp',
  'scenario/progress.cpp', 'scenario/rules.cpp', 'scenario/scenario.cpp', 'scenario/shorthand.cpp',
  'scenario/step.cpp', 'scenario/test_case.cpp', 'scenario/texts.cpp', 'scenario/variable.cpp')
playing_sources = files(
  'play/answerer.cpp', 'play/emulation.cpp', 'play/entrances.cpp', 'play/legs.cpp', 'play/likeness.cpp',
  'play/openings.cpp', 'play/player.cpp', 'play/receiving.cpp', 'play/sifter.cpp', 'play/waiting_room.cpp',
  'program/expectation.cpp', 'program/formula.cpp', 'program/memory.cpp', 'program/pattern.cpp', 'program/route.cpp',
  'program/source.cpp', 'scenario/delay.cpp', 'scenario/feed.cpp', 'tally/completions.cpp', 'tally/failure.cpp',
  'tally/histogram.cpp', 'tally/tally.cpp')
language_sources += files('program/carriage.cpp', 'scenario/errors.cpp', 'scenario/numbers.cpp')
engine_needs = [dataplane, scenarios, tbb]
engine = declare_dependency(
  dependencies: engine_needs,
  link_with: [static_library('engine', playing_sources, dependencies: engine_needs),
              static_library('language', language_sources, dependencies: engine_needs,
                override_options: off_packet_path)])
