# The control endpoint and its metrics. It knows nothing of dialogues, so any command can use it.
http_dependencies = [dataplane, dependency('cpp-httplib', include_type: 'system')]
http = declare_dependency(
  dependencies: http_dependencies,
  link_with: static_library('http', 'access.cpp', 'metrics.cpp', 'server.cpp', dependencies: http_dependencies))
