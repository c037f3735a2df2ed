executable('write-reference', 'write-reference.c', dependencies: core_dep)
