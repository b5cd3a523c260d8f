" HP-67 source. The start of a line says what kind it is.
if exists('b:current_syntax')
  finish
endif
scriptencoding utf-8

call k67#define_shared_syntax()

call k67#match('k67Allow', '\.allow', 'contained nextgroup=k67Warnings')
syntax match k67Warnings "[^;]*" contained
syntax match k67Code "^.\+" contains=@k67Steps,k67Allow,k67Comment

syntax match k67Operator "[-+*/^=×·⋅÷−√²]" contained
syntax match k67Variable "\w\+" contained
syntax match k67Value "\v%(\d+%([.,]\d+|\.)?|\.\d+)%(e[-+−]?\d+)?\w@!|#\x+" contained
execute 'syntax match k67Function "\v' . k67#any('functions') . '\ze\s*\(" contained'
syntax match k67Formula "\v^\s*%([^ \t;.][^ \t;]*\s+)?[-+*/×·⋅÷−]?\=%([ \t;].*)?$" contains=k67Operator,k67Variable,k67Value,k67Function,k67Allow,k67Comment

syntax match k67Definition ".*" contained contains=k67Variable,k67Value,k67Comment
syntax match k67Text "\v%(\\;|[^;])*" contained contains=@Spell
call k67#match('k67Directive', '^\s*' . k67#any('directives'), 'nextgroup=k67Definition')
call k67#match('k67Directive', '^\s*' . k67#any('textDirectives'), 'nextgroup=k67Text')

" A plot has directives of its own. Unlike a script's, they may be followed by keys.
call k67#match('k67PlotDirective', '^\s*%(' . k67#any('scriptDirectives') . '>)@!\.\a+', 'contained')
call k67#match('k67Opening', '^\s*' . k67#any('blockDirectives'), 'contained nextgroup=k67Text')
syntax region k67Block start="\v^\s*\.example%(\s|;|$)@=" matchgroup=k67Directive end="\v^\s*\.end%(\s|;|$)@=" keepend fold contains=@k67Script,k67Opening
syntax region k67Block start="\v^\s*\.plot%(\s|;|$)@=" matchgroup=k67Directive end="\v^\s*\.end%(\s|;|$)@=" keepend fold contains=@k67Script,k67Opening,k67PlotDirective

syntax match k67Prose "^\s*;;.*" contains=@Spell
syntax sync fromstart

highlight default link k67Directive PreProc
highlight default link k67Allow k67Directive
highlight default link k67Opening k67Directive
highlight default link k67PlotDirective k67Directive
highlight default link k67Text String
highlight default link k67Value Number
highlight default link k67Operator Operator
highlight default link k67Function Function
highlight default link k67Prose SpecialComment

let b:current_syntax = 'k67'
