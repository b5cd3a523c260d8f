" HP-67 key scripts.
if exists('b:current_syntax')
  finish
endif

call k67#define_shared_syntax()
syntax match k67Keys "^.\+" contains=@k67Script

let b:current_syntax = 'k67keys'
