capture = declare_dependency(
  dependencies: [codec, zlib],
  link_with: static_library('capture',
    'dissector.cpp', 'file.cpp', 'input.cpp', 'ip.cpp', 'notes.cpp', 'sctp.cpp', 'segments.cpp', 'variant.cpp',
    dependencies: [codec, zlib]))
