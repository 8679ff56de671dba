-- Extracts two selections, declares a macro and ignores the suggestion that this brings.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "gave up waiting for " .. what)
end

local function await_hint(code)
  await("the hint " .. tostring(code), function()
    return (vim.diagnostic.get(0)[1] or {}).code == code
  end)
end

-- Selects some text, and chooses the action whose title starts so.
local function act(text, title)
  local chosen = false
  vim.ui.select = function(actions, options, choose)
    for index, action in ipairs(actions) do
      if not chosen and vim.startswith(options.format_item(action), title) then
        chosen = true
        choose(action, index)
      end
    end
  end
  vim.fn.search("\\V" .. text, "cw")
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  vim.lsp.buf.range_code_action(nil, { row, column }, { row, column + #text - 1 })
  await(title, function() return chosen end)
end

local function edit(text, title)
  local before = vim.b.changedtick
  act(text, title)
  await("the edit of " .. title, function() return vim.b.changedtick ~= before end)
end

local done, failure = pcall(function()
  vim.o.hidden = true
  await("the server", vim.lsp.buf.server_ready)
  edit("(* w d)", "Extract variable")
  edit("(+ w w d d)", "Extract function")

  vim.cmd("edit ledger.scm")
  await_hint("similar-code")
  act("(with-ledger", "Treat 'with-ledger' as")
  await_hint("repeated-structure")
  edit("(with-ledger", "Ignore this suggestion")
  await_hint(nil)
  vim.cmd("wall")
end)
if not done then
  print(failure)
end
vim.cmd(done and "qall!" or "cquit!")
