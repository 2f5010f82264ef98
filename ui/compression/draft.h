#pragma once

#include "models/protocol/schc/codec.h"

#include <QUndoStack>

namespace meshdeck::ui {

/// A rule set while it is edited. The stack is clean while the service has the same.
class Draft : public QUndoStack {
public:
    explicit Draft(std::shared_ptr<const schc::Codec> codec);

    [[nodiscard]] const std::shared_ptr<const schc::Codec>& codec() const { return m_codec; }
    [[nodiscard]] const schc::RuleSet& set() const { return m_codec->set(); }
    /// The rule that the latest change, undo or redo was about.
    [[nodiscard]] int changedRule() const { return m_changedRule; }

    void change(const QString& what, int rule, schc::RuleSet set);

private:
    class Swap;

    std::shared_ptr<const schc::Codec> m_codec;
    int m_changedRule = 0;
};

} // namespace meshdeck::ui
