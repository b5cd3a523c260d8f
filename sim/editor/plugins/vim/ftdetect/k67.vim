" HP-67 source and key scripts. Other things are also named .keys, so a type already found stays.
autocmd BufNewFile,BufRead *.k67 setlocal filetype=k67
autocmd BufNewFile,BufRead *.keys if !did_filetype() || &filetype ==# 'conf' | setlocal filetype=k67keys | endif
