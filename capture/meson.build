capture_dependencies = [scenarios, tbb, zlib]
capture = declare_dependency(
  dependencies: capture_dependencies,
  link_with: static_library('capture',
    'decode/dictionaries.cpp', 'decode/hex.cpp', 'decode/invokes.cpp', 'decode/json.cpp', 'decode/record.cpp',
    'decode/render.cpp', 'decode/stream.cpp', 'import/import.cpp', 'import/repeats.cpp', 'import/roles.cpp',
    'import/tracker.cpp', 'import/writer.cpp', 'read/dissector.cpp', 'read/file.cpp', 'read/input.cpp', 'read/ip.cpp',
    'read/notes.cpp', 'read/sctp.cpp', 'read/segments.cpp', 'read/variant.cpp',
    dependencies: capture_dependencies))
