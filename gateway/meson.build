gateway_dependencies = [dataplane, scenarios, control, json]
gateway_sources = files(
  'ending.cpp', 'exits.cpp', 'gateway.cpp', 'opening.cpp', 'pool.cpp', 'relay.cpp', 'rules.cpp',
  'config.cpp', 'parameter.cpp', 'report.cpp', 'rules_file.cpp', 'translation.cpp')
gateway = declare_dependency(
  dependencies: gateway_dependencies,
  link_with: static_library('gateway', gateway_sources, dependencies: gateway_dependencies))
