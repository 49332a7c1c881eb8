-- Drives `subnet lsp` through Neovim's own client, and prints what it got as JSON.
local PATIENCE_MS = 60000
local results = {}

local function run()
  local client
  assert(vim.wait(PATIENCE_MS, function()
    client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
    return client and client.initialized
  end), 'The server did not start.')
  client.config.settings = { subnet = { hints = { outsideRegion = false } } }
  client.notify('workspace/didChangeConfiguration', { settings = client.config.settings })

  local function text() return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n') end
  local function codes()
    return table.concat(vim.tbl_map(function(found) return found.code end, vim.diagnostic.get(0)), ' ')
  end
  local function wait_for(wanted)
    assert(vim.wait(PATIENCE_MS, function() return codes() == wanted end), 'Wanted "' .. wanted .. '", got ' .. codes())
  end
  local function ask(method, params)
    params.textDocument = vim.lsp.util.make_text_document_params()
    local reply = assert(client.request_sync(method, params, PATIENCE_MS, 0))
    assert(not reply.err, vim.inspect(reply.err))
    return reply.result
  end
  local function at(line, character) return { line = line, character = character } end
  local function first_fix()
    local found = vim.diagnostic.get(0)[1]
    local range = { start = at(found.lnum, found.col), ['end'] = at(found.lnum, found.col) }
    return ask('textDocument/codeAction', { range = range, context = { diagnostics = {} } })[1]
  end
  local function set_text(lines) vim.api.nvim_buf_set_lines(0, 0, -1, true, lines) end

  wait_for('unknown-name')
  vim.lsp.util.apply_workspace_edit(first_fix().edit, 'utf-16')
  wait_for('')
  results.fixed = text()

  results.hover = ask('textDocument/hover', { position = at(1, 7) }).contents.value
  results.completions = vim.tbl_map(function(item) return item.label end,
    ask('textDocument/completion', { position = at(2, 9) }).items)
  local legend = client.server_capabilities.semanticTokensProvider.legend.tokenTypes
  local data = ask('textDocument/semanticTokens/full', {}).data
  results.tokens = {}
  for index = 4, #data, 5 do table.insert(results.tokens, legend[data[index] + 1]) end

  vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', { position = at(2, 0), newName = 'é 🦉' }), 'utf-16')
  local buffer = vim.api.nvim_get_current_buf()
  local options = { tabSize = 2, insertSpaces = true }
  vim.lsp.util.apply_text_edits(ask('textDocument/formatting', { options = options }), buffer, 'utf-16')
  results.renamed = text()

  set_text({ 'require guarantee 1/2', 'agent a, b, c' })
  wait_for('requirement-impossible')
  ask('workspace/executeCommand', first_fix().command)
  wait_for('')
  results.linked = text()

  set_text({ 'image "plan.png" rect (0, 0) (1, 1)', 'region rect (0, 0) (1, 1)', 'agent a { disk d at (9, 9) radius 1 }' })
  ask('textDocument/hover', { position = at(2, 6) })
  wait_for('image-missing')

  client.stop()
  assert(vim.wait(PATIENCE_MS, function() return client.is_stopped() end), 'The server did not stop.')
end

local succeeded, problem = pcall(run)
results.problem = not succeeded and problem or nil
io.stdout:write(vim.json.encode(results))
vim.cmd('qall!')
