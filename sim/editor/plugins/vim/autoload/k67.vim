" The syntax that source and key scripts share. Patterns are very magic, and where two match at one
" place, the later wins. The build writes g:k67#words#lists from the assembler's tables.
scriptencoding utf-8

let s:word_end = '%(\s|[;#]|[=~]\>|$)@='

" A pattern for any word of one kind.
function! k67#any(kind) abort
  let words = map(copy(g:k67#words#lists[a:kind]), {_, word -> escape(word, '!%&()*+./<=>?@[]^{|}~')})
  return '%(' . substitute(join(words, '|'), ' ', '\\s+', 'g') . ')'
endfunction

" Defines a group that matches whole words. \%#=1 chooses the older engine, for the newer is slow on
" long lists of words, and misses x̄ in them.
function! k67#match(group, pattern, options) abort
  execute 'syntax match' a:group '"\%#=1\v%(' . a:pattern . ')' . s:word_end . '"' a:options
endfunction

" A mnemonic takes a real operand, which may be joined to it, or else a name.
function! s:match_mnemonic(group, mnemonic, name_group) abort
  call k67#match(a:group, a:mnemonic, 'contained skipwhite nextgroup=' . a:name_group)
  call k67#match(a:group, a:mnemonic . '\s*%(0?\d|%(f\s*)?[a-e]|i|\(i\))', 'contained')
endfunction

function! s:define_steps() abort
  syntax match k67Name "\v%(%([=~]\>)@![^ \t;#])+" contained
  syntax match k67Operand "\v\w+" contained
  syntax match k67Label "\v\w+" contained
  call k67#match('k67Key', k67#any('keys'), 'contained')
  call k67#match('k67Number', '[-+−]?%(\d+[.,]?\d*|[.,]\d*)%(e[-+−]?\d+)?|eex', 'contained')
  call k67#match('k67Step', '[fgh]|\.code\s+\x\x', 'contained')
  call s:match_mnemonic('k67Step', k67#any('mnemonics') . '%(\s*[-+*/x×÷−])?', 'k67Operand')
  call k67#match('k67Step', k67#any('steps'), 'contained')
  call s:match_mnemonic('k67Flow', k67#any('jumps'), 'k67Label')
  call s:match_mnemonic('k67Flow', k67#any('flagTests'), 'k67Operand')
  call k67#match('k67Flow', k67#any('counters') . '%(\s*%(i|\(i\)))?|' . k67#any('flow'), 'contained')
  syntax cluster k67Steps contains=k67Name,k67Number,k67Step,k67Flow
endfunction

function! s:define_scripts() abort
  syntax match k67Comment ";.*" contains=@Spell
  syntax match k67Remark "#.*" contained contains=@Spell
  syntax match k67Arrow "[=~]>" contained nextgroup=k67Display
  syntax match k67Display "\v%(%([=~]\>)@![^;#])+" contained
  syntax match k67Arguments +\v%("[^"]*"|%(\=\>|\s\~\>)@![^;#])*+ contained
  call k67#match('k67ScriptDirective', '^\s*' . k67#any('scriptDirectives'), 'contained nextgroup=k67Arguments')
  syntax cluster k67Script contains=@k67Steps,k67Key,k67Comment,k67Remark,k67Arrow,k67ScriptDirective
endfunction

" Defines the clusters @k67Steps and @k67Script.
function! k67#define_shared_syntax() abort
  syntax case ignore
  call s:define_steps()
  call s:define_scripts()

  highlight default link k67Step Keyword
  highlight default link k67Key Keyword
  highlight default link k67Flow Special
  highlight default link k67Label Function
  highlight default link k67Number Number
  highlight default link k67Comment Comment
  highlight default link k67Remark Comment
  highlight default link k67Arrow Operator
  highlight default link k67Display String
  highlight default link k67Arguments String
  highlight default link k67ScriptDirective PreProc
endfunction
