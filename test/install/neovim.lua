-- Drives the documented set-up as a person would, by its keys, and writes what happened as JSON.
local seen = {}

local function wait_for(what, happened)
  if not vim.wait(120000, happened, 100) then error("timed out waiting for " .. what) end
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then return window end
  end
end

local function press(keys)
  vim.api.nvim_feedkeys(keys, "x", false)
end

local function run()
  wait_for("the error", function() return #errors() > 0 end)
  local first = errors()[1]
  seen.diagnostic = { code = first.code, line = first.lnum, count = #errors() }
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })

  press("K")
  wait_for("the hover", floating_window)
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(floating_window()), 0, -1, false), "\n")
  vim.api.nvim_win_close(floating_window(), true)

  local code = vim.api.nvim_get_current_buf()
  vim.ui.select = function(items, _, choose) choose(items[#items]) end
  press("gra")
  wait_for("the explanation", function() return vim.api.nvim_get_current_buf() ~= code end)
  seen.explanation = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n")
  vim.api.nvim_set_current_buf(code)
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })

  -- Stands in for the menu, and picks the first fix once the compiler has confirmed it.
  local menus = 0
  vim.ui.select = function(items, options, choose)
    menus = menus + 1
    local title = options.format_item(items[1])
    if title:find("(compiles)", 1, true) then
      seen.fix = title
      choose(items[1])
    end
  end
  for _ = 1, 200 do
    local before = menus
    press("gra")
    wait_for("the menu", function() return menus > before end)
    if seen.fix then break end
    vim.wait(300)
  end

  wait_for("the edit", function() return vim.bo.modified end)
  vim.cmd("silent write")
  wait_for("the error to go", function() return #errors() == 0 end)
  seen.messages = vim.fn.execute("messages")
end

local ok, failure = pcall(run)
if not ok then seen.failure = failure end
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")
