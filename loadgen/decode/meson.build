# What reads captures needs no data plane, so it is a library apart from the rest of loadgen.
inspect = declare_dependency(
  dependencies: [capture, scenarios, tbb],
  link_with: static_library('inspect',
    'dictionaries.cpp', 'hex.cpp', 'invokes.cpp', 'json.cpp', 'record.cpp', 'render.cpp', 'stream.cpp',
    '../import/import.cpp', '../import/repeats.cpp', '../import/roles.cpp', '../import/tracker.cpp',
    '../import/writer.cpp',
    dependencies: [capture, scenarios, tbb]))
