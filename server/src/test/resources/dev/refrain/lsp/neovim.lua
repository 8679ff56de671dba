-- Extracts the polygon of a.rfn, renames the new function and saves, as a user would.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "gave up waiting for " .. what)
end

local function buffer_has(text)
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"):find(text, 1, true) ~= nil
end

vim.ui.select = function(actions, options, choose)
  print(options.format_item(actions[1]) .. "\n")
  choose(actions[1], 1)
end

local done, failure = pcall(function()
  await("a hint", function() return #vim.diagnostic.get(0) > 0 end)
  vim.api.nvim_win_set_cursor(0, { 2, 3 })
  vim.lsp.buf.code_action()
  await("the extraction", function() return not buffer_has("(tan ") end)

  -- Nothing is saved yet, so this works only if the edited buffers have reached the server.
  vim.api.nvim_win_set_cursor(0, { 2, 4 })
  vim.lsp.buf.rename("renamed")
  await("the new name", function() return buffer_has("(renamed") end)
  vim.cmd("wall")
end)
if not done then
  print(failure)
end
vim.cmd(done and "qall!" or "cquit!")
