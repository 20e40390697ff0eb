gateway_dependencies = [dataplane, scenarios, control, json]
gateway = declare_dependency(
  dependencies: gateway_dependencies,
  link_with: static_library('gateway',
    'ending.cpp', 'exits.cpp', 'gateway.cpp', 'opening.cpp', 'pool.cpp', 'relay.cpp', 'rules.cpp',
    'config.cpp', 'parameter.cpp', 'report.cpp', 'rules_file.cpp', 'translation.cpp',
    dependencies: gateway_dependencies))
