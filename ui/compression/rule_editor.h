#pragma once

#include "models/protocol/schc/check.h"
#include "ui/compression/draft.h"
#include "ui/compression/entry_table.h"
#include "ui/widgets/fact_view.h"

#include <QPointer>

class QLabel;
class QLineEdit;

namespace meshdeck::ui {

/// A set's rules, the chosen one's fields, and what a check finds.
class RuleEditor : public QWidget {
    Q_OBJECT
public:
    RuleEditor();

    void setDraft(Draft* draft);

private:
    QWidget* makeRuleList();
    QWidget* makeRulePane();
    void showSet(int rule);
    void showRule();
    void addRule(schc::Rule rule);
    /// `edit` gives the row to choose afterwards.
    void editEntries(const QString& what, const std::function<int(std::vector<schc::Entry>&, int row)>& edit);
    void editHead();
    [[nodiscard]] int ruleRow() const { return m_rules->currentIndex().row(); }

    QPointer<Draft> m_draft;
    FactView* m_rules;
    QLineEdit* m_id;
    QLineEdit* m_description;
    EntryTable* m_entries;
    QLabel* m_note;
    QLabel* m_error;
    FactView* m_findingList;
    QWidget* m_pane = nullptr;
    std::vector<schc::Finding> m_findings;
};

} // namespace meshdeck::ui
