#include "ui/compression/draft.h"
#include <QUndoCommand>

namespace meshdeck::ui {

class Draft::Swap : public QUndoCommand {
public:
    Swap(Draft& draft, const QString& what, int rule, schc::RuleSet other)
        : QUndoCommand(what), m_draft(draft), m_rule(rule), m_other(std::make_shared<schc::Codec>(std::move(other)))
    {
    }

    void undo() override { redo(); }
    void redo() override
    {
        m_draft.m_codec.swap(m_other);
        m_draft.m_changedRule = m_rule;
    }

private:
    Draft& m_draft;
    int m_rule;
    std::shared_ptr<const schc::Codec> m_other;
};

Draft::Draft(std::shared_ptr<const schc::Codec> codec) : m_codec(std::move(codec))
{
    setUndoLimit(100);
}

void Draft::change(const QString& what, int rule, schc::RuleSet set)
{
    if (set != m_codec->set())
        push(new Swap(*this, what, rule, std::move(set)));
}

} // namespace meshdeck::ui
