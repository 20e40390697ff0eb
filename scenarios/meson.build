# The script rewrites its output only when a file has changed, so nothing is rebuilt otherwise.
embedded = custom_target('embedded',
  output: 'embedded.cpp',
  command: [find_program('../tools/embed'), meson.current_source_dir(), '@OUTPUT@'],
  build_always_stale: true)
scenarios = declare_dependency(
  dependencies: asn1,
  link_with: static_library('scenarios', embedded, 'library.cpp', 'sketch.cpp', 'usual_dialogue.cpp',
    dependencies: asn1))
