-- Presses the manual's keys in an open source, and writes what Neovim then shows to seen.json.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(20000, condition, 10), "waited in vain for " .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "tx", false)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function diagnostics(count)
  wait_for("diagnostics", function() return #vim.diagnostic.get(0) == count end)
  return vim.tbl_map(function(found)
    return { vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col), found.message }
  end, vim.diagnostic.get(0))
end

local function drive()
  seen.misspelt = diagnostics(1)
  vim.cmd("%s/SQRTT/SQRT/")
  wait_for("the example", function() return (vim.diagnostic.get(0)[1] or {}).lnum == 3 end)
  seen.failed = diagnostics(1)
  vim.cmd("%s/9.99/3.00/")
  seen.mended = diagnostics(0)

  press("2G$2bK")
  wait_for("the hover", function() return #vim.api.nvim_list_wins() == 2 end)
  local popup = vim.api.nvim_list_wins()[2]
  seen.hover = text_of(vim.api.nvim_win_get_buf(popup))
  vim.api.nvim_win_close(popup, true)

  press("gd")
  wait_for("the definition", function() return vim.fn.line(".") == 1 end)
  seen.definition = vim.fn.expand("<cword>")

  vim.ui.input = function(_, answer) answer("amount") end
  press("<F2>")
  wait_for("the new name", function() return text_of(0):find("amount =") end)
  seen.renamed = text_of(0)

  -- The choices come later, and only in insert mode. So the rest goes on from Neovim's main loop.
  vim.api.nvim_input("2GoRCL am<C-x><C-o>")
  local function finish()
    if vim.fn.pumvisible() == 0 and #vim.fn.getline(3) <= #"RCL am" or vim.fn.mode() ~= "i" then
      return vim.defer_fn(finish, 10)
    end
    seen.completed = vim.fn.getline(3)
    vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
    vim.cmd("quitall!")
  end
  finish()
end

vim.schedule(function()
  local worked, fault = pcall(drive)
  if not worked then
    io.stderr:write(fault, vim.inspect(seen), vim.inspect(vim.diagnostic.get(0)))
    vim.cmd("cquit")
  end
end)
