#include "ui/compression/rule_editor.h"

#include "models/views/compression_format.h"
#include "models/views/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"
#include <QAbstractItemView>
#include <QAction>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QUndoStack>

namespace meshdeck::ui {

namespace {

/// It takes any message without options, and sends what can differ.
schc::Rule blankRule()
{
    using schc::Field;
    schc::Rule rule;
    rule.entries.push_back({.field = Field::Version,
                            .length = schc::Length::of(Field::Version),
                            .targets = {{1}},
                            .match = schc::Operator::Equal,
                            .action = schc::Action::NotSent});
    for (const Field field : {Field::Type, Field::TokenLength, Field::Code, Field::MessageId, Field::Token})
        rule.entries.push_back({field, schc::Length::of(field)});
    return rule;
}

int addEntryAfter(std::vector<schc::Entry>& entries, int row)
{
    const schc::Field path = schc::fieldOf(coap::OptionNumber::UriPath);
    const int place = row < 0 ? static_cast<int>(entries.size()) : row + 1;
    if (entries.size() < schc::Rule::maxEntries)
        entries.insert(entries.begin() + place,
                       {path,
                        {},
                        static_cast<unsigned>(1 + std::ranges::count(entries, path, &schc::Entry::field)),
                        schc::Direction::Up});
    return place;
}

int removeEntry(std::vector<schc::Entry>& entries, int row)
{
    if (row >= 0)
        entries.erase(entries.begin() + row);
    return row;
}

int moveEntry(int by, std::vector<schc::Entry>& entries, int row)
{
    if (row < 0 || row + by < 0 || row + by >= std::ssize(entries))
        return row;
    std::iter_swap(entries.begin() + row, entries.begin() + row + by);
    return row + by;
}

} // namespace

RuleEditor::RuleEditor()
    : m_rules(new FactView(FactView::Shape::Table, {tr("ID"), tr("Rule")}, "rules")), m_id(lineEdit("ruleId")),
      m_description(lineEdit("ruleDescription", {}, tr("What it is for"))), m_entries(new EntryTable),
      m_note(paragraph()), m_error(paragraph({}, "error")),
      m_findingList(new FactView(FactView::Shape::Table, {tr("Findings")}, "findings"))
{
    m_pane = makeRulePane();
    auto* findings = new Card;
    findings->body()->setContentsMargins(space::xs, space::xs, space::xs, space::xs);
    findings->body()->setSpacing(0);
    findings->body()->addWidget(m_findingList);
    m_findingList->setHeaderHidden(true);
    m_findingList->setAccessibleName(tr("Findings"));
    QVBoxLayout* layout = column({widgetOf(row({makeRuleList(), m_pane}, space::m)), findings}, space::m);
    layout->setStretch(0, 1);
    layout->setContentsMargins(0, space::m, 0, 0);
    setLayout(layout);

    connect(m_rules->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RuleEditor::showRule);
    connect(m_findingList->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (!m_findingList->hasFocus() || !index.isValid() || index.row() >= std::ssize(m_findings))
                    return;
                const schc::Finding& finding = m_findings[static_cast<std::size_t>(index.row())];
                if (finding.rule)
                    m_rules->choose(m_rules->model()->index(static_cast<int>(*finding.rule), 0));
                if (finding.entry)
                    m_entries->selectRow(static_cast<int>(*finding.entry));
            });
    m_entries->entries().onEdit = [this](std::size_t place, const Result<schc::Entry>& entry) {
        setOrHide(m_error, entry ? QString() : printable(entry.error().message));
        if (entry)
            editEntries(tr("Change a field"), [&](std::vector<schc::Entry>& entries, int row) {
                entries[place] = *entry;
                return row;
            });
    };
}

QWidget* RuleEditor::makeRuleList()
{
    const auto ofChosen = [this](const std::function<void(schc::RuleSet)>& act) {
        return [this, act] {
            if (ruleRow() >= 0)
                act(m_draft->set());
        };
    };
    auto* kinds = new QMenu(this);
    kinds->addAction(tr("A compression rule"), this, [this] { addRule(blankRule()); })->setObjectName("addRule");
    kinds->addAction(tr("The no-compression rule"), this, [this] { addRule({.nature = schc::Nature::NoCompression}); })
        ->setObjectName("addUncompressed");
    QAction* copy = makeAction(
        this, "copyRule", "copy", tr("Duplicate the rule"),
        ofChosen([this](const schc::RuleSet& set) { addRule(set.rules[static_cast<std::size_t>(ruleRow())]); }));
    QAction* remove =
        makeAction(this, "removeRule", "remove", tr("Remove the rule"), ofChosen([this](schc::RuleSet set) {
                       set.rules.erase(set.rules.begin() + ruleRow());
                       m_draft->change(tr("Remove a rule"), ruleRow(), std::move(set));
                   }));
    auto* card = new Card;
    card->setFixedWidth(288);
    card->body()->setContentsMargins(space::s, space::s, space::s, space::xs);
    card->body()->setSpacing(space::xs);
    card->body()->addLayout(
        row({menuButton(tr("Add"), "addRules", kinds), nullptr, toolButton(copy), toolButton(remove)}, space::xs));
    card->body()->addWidget(m_rules);
    m_rules->setAccessibleName(tr("Rules"));
    m_rules->setSelectionMode(QAbstractItemView::SingleSelection);
    m_rules->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    return card;
}

QWidget* RuleEditor::makeRulePane()
{
    m_id->setFixedWidth(88);
    m_id->setAccessibleName(tr("Rule ID"));
    m_id->setToolTip(tr("The rule ID, and its length in bits"));
    QHBoxLayout* head = row({m_id, m_description}, space::xs);
    const auto add = [&](const char* name, const QString& picture, const QString& text,
                         const std::function<int(std::vector<schc::Entry>&, int)>& edit) {
        QAction* action = makeAction(this, name, picture, text, [=, this] { editEntries(text, edit); });
        m_entries->addAction(action);
        head->addWidget(toolButton(action));
    };
    add("addEntry", "add", tr("Add a field"), addEntryAfter);
    add("removeEntry", "remove", tr("Remove the field"), removeEntry);
    add("raiseEntry", "chevron-up", tr("Move the field up"), std::bind_front(moveEntry, -1));
    add("lowerEntry", "chevron-down", tr("Move the field down"), std::bind_front(moveEntry, 1));
    m_entries->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_note->setAlignment(Qt::AlignCenter);
    m_entries->viewport()->setLayout(column({m_note}));
    m_error->setObjectName("ruleError");
    auto* card = new Card;
    card->body()->setContentsMargins(space::s, space::s, space::s, space::xs);
    card->body()->setSpacing(space::xs);
    card->body()->addLayout(head);
    card->body()->addWidget(m_error);
    card->body()->addWidget(m_entries, 1);
    for (QLineEdit* line : {m_id, m_description})
        connect(line, &QLineEdit::editingFinished, this, &RuleEditor::editHead);
    return card;
}

void RuleEditor::setDraft(Draft* draft)
{
    if (draft == m_draft)
        return;
    if (m_draft)
        m_draft->disconnect(this);
    m_draft = draft;
    if (!draft)
        return;
    connect(draft, &QUndoStack::indexChanged, this, [this] { showSet(m_draft->changedRule()); });
    showSet(std::max(ruleRow(), 0));
}

void RuleEditor::showSet(int rule)
{
    m_findings = check(*m_draft->codec());
    std::vector<views::Fact> rules;
    std::vector<views::Fact> findings;
    for (const schc::Rule& each : m_draft->set().rules)
        rules.push_back({{each.id.toString(), titleOf(each)}});
    for (const schc::Finding& finding : m_findings) {
        findings.push_back(views::rowOf(finding));
        if (finding.rule && finding.kind != schc::Finding::Kind::Note)
            rules[*finding.rule].mark = api::Device::DOWN;
    }
    if (findings.empty())
        findings.push_back({.cells = {tr("The check finds nothing wrong.")}, .mark = api::Device::UP});
    m_rules->setFacts(rules);
    m_findingList->setFacts(findings);
    m_findingList->setFixedHeight(30 * static_cast<int>(std::min<std::size_t>(findings.size(), 3)));
    m_rules->choose(m_rules->model()->index(std::min(rule, static_cast<int>(rules.size()) - 1), 0));
    showRule();
}

void RuleEditor::showRule()
{
    const auto place = static_cast<std::size_t>(ruleRow());
    const bool isChosen = m_draft && place < m_draft->set().rules.size();
    const schc::Rule rule = isChosen ? m_draft->set().rules[place] : schc::Rule();
    m_pane->setEnabled(isChosen);
    m_error->hide();
    m_id->setText(isChosen ? rule.id.toString() : QString());
    m_description->setText(rule.description);
    m_entries->faulty.clear();
    for (const schc::Finding& finding : m_findings) {
        if (finding.rule == place && finding.entry && finding.kind != schc::Finding::Kind::Note)
            m_entries->faulty.insert(static_cast<int>(*finding.entry));
    }
    m_entries->entries().setEntries(rule.entries);
    for (QAction* action : m_entries->actions())
        action->setEnabled(rule.nature == schc::Nature::Compression);
    const QStringList notes{{},
                            tr("What no other rule matches is sent whole, after this ID."),
                            tr("Fragmentation is not applied. The rule is kept as it is.")};
    setOrHide(m_note, notes[static_cast<int>(rule.nature)]);
}

void RuleEditor::addRule(schc::Rule rule)
{
    schc::RuleSet set = m_draft->set();
    if (set.rules.size() == schc::RuleSet::maxRules) {
        setOrHide(m_error, tr("A set has at most %1 rules.").arg(schc::RuleSet::maxRules));
        return;
    }
    rule.id = set.freeId().value_or(schc::RuleId{0, 8}); // The check tells of a conflict.
    set.rules.push_back(std::move(rule));
    const int last = static_cast<int>(set.rules.size()) - 1;
    m_draft->change(tr("Add a rule"), last, std::move(set));
}

void RuleEditor::editEntries(const QString& what, const std::function<int(std::vector<schc::Entry>&, int)>& edit)
{
    if (ruleRow() < 0)
        return;
    schc::RuleSet set = m_draft->set();
    const QModelIndex before = m_entries->currentIndex();
    const int after = edit(set.rules[static_cast<std::size_t>(ruleRow())].entries, before.row());
    m_draft->change(what, ruleRow(), std::move(set));
    m_entries->setCurrentIndex(
        m_entries->model()->index(std::min(after, m_entries->model()->rowCount() - 1), std::max(before.column(), 0)));
}

void RuleEditor::editHead()
{
    const auto id = schc::RuleId::parse(m_id->text());
    if (!m_draft || ruleRow() < 0)
        return;
    setOrHide(m_error, id ? QString() : id.error().message);
    if (!id)
        return;
    schc::RuleSet set = m_draft->set();
    schc::Rule& rule = set.rules[static_cast<std::size_t>(ruleRow())];
    rule.id = *id;
    rule.description = m_description->text();
    m_draft->change(tr("Rename a rule"), ruleRow(), std::move(set));
}

} // namespace meshdeck::ui
