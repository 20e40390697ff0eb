cli = declare_dependency(
  dependencies: [inspect],
  link_with: static_library('cli',
    'command.cpp', 'decode.cpp', 'import.cpp',
    dependencies: [inspect, json, dependency('CLI11')]))
