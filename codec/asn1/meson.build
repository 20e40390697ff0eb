# It runs once for a module, so it is quicker to build than to optimise.
asn1 = declare_dependency(
  dependencies: codec,
  link_with: static_library('asn1',
    'application.cpp', 'constraints.cpp', 'files.cpp', 'library.cpp', 'module_parser.cpp', 'parameter_sets.cpp',
    'resolution.cpp', 'simple_types.cpp', 'tokens.cpp', 'translate.cpp', 'type_parser.cpp', 'type_writer.cpp',
    'values.cpp',
    dependencies: codec, override_options: ['optimization=0']))
