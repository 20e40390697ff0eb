cli = declare_dependency(
  dependencies: [capture, scenarios],
  link_with: static_library('cli',
    'command.cpp',
    dependencies: [capture, scenarios, json, dependency('CLI11')]))
