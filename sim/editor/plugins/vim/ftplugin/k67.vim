" HP-67 source: comments and prose go on when a line is broken.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:;;,:; commentstring=;\ %s formatoptions-=t formatoptions+=cq suffixesadd=.k67
let b:undo_ftplugin = 'setlocal comments< commentstring< formatoptions< suffixesadd<'
