#pragma once

#include "models/views/rule_sets.h"

#include <QWidget>

namespace meshdeck::ui {

/// Runs `then` at once if the change cuts no device off, and otherwise asks first.
void confirmRuleChange(api::Client& client, const api::PreviewRuleChange& change, QWidget* parent,
                       const std::function<void()>& then);

/// Without `eids` it asks for a group, a filter or the default.
void openAssignDialog(api::Client& client, const QString& ruleSet, const std::vector<std::uint64_t>& eids,
                      QWidget* parent);

} // namespace meshdeck::ui
