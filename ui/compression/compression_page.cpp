#include "ui/compression/compression_page.h"

#include "models/protocol/schc/rule_file.h"
#include "models/views/compression_format.h"
#include "models/views/display.h"
#include "ui/compression/assign_dialog.h"
#include "ui/compression/learn_dialog.h"
#include "ui/compression/savings_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/files.h"
#include "ui/widgets/icons.h"
#include <QAction>
#include <QComboBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QKeySequence>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSignalBlocker>
#include <QSizePolicy>
#include <QStackedWidget>
#include <QTabWidget>

namespace meshdeck::ui {

CompressionPage::CompressionPage(api::Client& client, Navigator& navigator)
    : Page("compression", tr("Compression")), m_client(client), m_stored(new views::RuleSets(client, this)),
      m_undo(new QUndoGroup(this)), m_names(comboBox("ruleSets")), m_users(label({}, "muted")),
      m_problem(paragraph({}, "error")), m_save(button(tr("Save"), "saveRules", "primary")), m_editor(new RuleEditor),
      m_workbench(new Workbench), m_tabs(new QTabWidget), m_stack(new QStackedWidget)
{
    m_tabs->setObjectName("compressionTabs");
    m_tabs->addTab(m_editor, tr("Rules"));
    m_tabs->addTab(m_workbench, tr("Workbench"));
    m_tabs->addTab(new SavingsView(client, navigator), tr("Savings"));
    QPushButton* learnFirst = button(tr("Learn rules…"), "learnFirst", "primary");
    QPushButton* importFirst = button(tr("Import a rule file…"), "importFirst");
    QPushButton* createFirst = button(tr("Write them…"), "createFirst");
    m_stack->addWidget(new EmptyState(
        tr("Every byte is airtime"),
        tr("With SCHC, a device and the service share rules, and send only what those do not already say. Meshdeck "
           "learns such rules from your traffic, and reads OpenSCHC's and RFC 9363's files."),
        {learnFirst, importFirst, createFirst}));
    m_stack->addWidget(m_tabs);
    m_problem->setObjectName("compressionProblem");
    m_problem->hide();
    m_bar = makeBar();
    QVBoxLayout* layout = column({m_bar, m_problem, m_stack});
    layout->setStretch(2, 1);
    setLayout(layout);
    showChosen();

    connect(learnFirst, &QPushButton::clicked, this, [this] { learn({}, {}); });
    connect(importFirst, &QPushButton::clicked, this, &CompressionPage::chooseFile);
    connect(createFirst, &QPushButton::clicked, this, &CompressionPage::create);
    connect(m_stored, &views::RuleSets::changed, this, &CompressionPage::followService);
    connect(m_names, &QComboBox::currentIndexChanged, this, &CompressionPage::showChosen);
    connect(m_undo, &QUndoGroup::indexChanged, this, &CompressionPage::showChosen);
    connect(m_undo, &QUndoGroup::cleanChanged, this, &CompressionPage::showChosen);
    connect(m_workbench, &Workbench::pickWanted, this, [&navigator] { Q_EMIT navigator.showPage("traffic"); });
    connect(&navigator, &Navigator::assignRules, this,
            [this](const auto& eids) { openAssignDialog(m_client, chosenName(), eids, window()); });
    connect(&navigator, &Navigator::learnRules, this,
            [this, &navigator](const QString& capture, const QString& filter) {
                Q_EMIT navigator.showPage(objectName());
                learn(capture, filter);
            });
    connect(&navigator, &Navigator::tryPacket, this,
            [this, &navigator](const QByteArray& message, bool isUp, const QString& ruleSet) {
                m_wanted = ruleSet;
                followService();
                m_workbench->setMessage(asBytes(message.toStdString()),
                                        isUp ? schc::Direction::Up : schc::Direction::Down);
                m_tabs->setCurrentWidget(m_workbench);
                Q_EMIT navigator.showPage(objectName());
            });
}

CompressionPage::~CompressionPage()
{
    m_undo->disconnect(this); // A stack signals as it is destroyed.
    m_editor->setDraft(nullptr);
}

QWidget* CompressionPage::makeBar()
{
    QAction* undo = m_undo->createUndoAction(this);
    QAction* redo = m_undo->createRedoAction(this);
    for (const auto& [action, name, keys] :
         {std::tuple(undo, "undo", QKeySequence::Undo), {redo, "redo", QKeySequence::Redo}}) {
        action->setObjectName(name);
        action->setIcon(icon(name));
        action->setShortcuts(keys);
    }
    QPushButton* learnMore = button(tr("Learn rules…"), "learnRules");
    QPushButton* assign = button(tr("Assign…"), "assignRules");
    m_save->setShortcut(QKeySequence::Save);
    m_names->setFixedWidth(220);
    m_names->setAccessibleName(tr("Rule set"));
    m_users->setObjectName("ruleSetUsers");
    m_users->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(learnMore, &QPushButton::clicked, this, [this] { learn({}, {}); });
    connect(assign, &QPushButton::clicked, this, [this] { openAssignDialog(m_client, chosenName(), {}, this); });
    connect(m_save, &QPushButton::clicked, this, &CompressionPage::save);
    QHBoxLayout* bar = row({m_names, m_users, toolButton(undo), toolButton(redo),
                            menuButton(tr("Sets"), "setMenu", makeMenu()), learnMore, assign, m_save});
    bar->setStretch(1, 1);
    return widgetOf(bar);
}

QMenu* CompressionPage::makeMenu()
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("New…"), this, &CompressionPage::create)->setObjectName("newSet");
    menu->addAction(tr("Import a rule file…"), this, &CompressionPage::chooseFile);
    for (const auto& [text, dialect] : {std::pair(tr("Export for OpenSCHC…"), schc::Dialect::OpenSchc),
                                        {tr("Export by RFC 9363…"), schc::Dialect::Rfc9363}}) {
        menu->addAction(text, this, [this, wanted = dialect] {
            if (const QString path = QFileDialog::getSaveFileName(this, tr("Export the rules"), "rules.json");
                !path.isEmpty())
                exportFile(path, wanted);
        });
    }
    menu->addSeparator();
    menu->addAction(tr("Remove this set…"), this, &CompressionPage::remove)->setObjectName("removeSet");
    return menu;
}

QString CompressionPage::chosenName() const
{
    return m_names->currentData().toString();
}

Draft* CompressionPage::chosenDraft() const
{
    const auto held = m_drafts.find(chosenName());
    return held == m_drafts.end() ? nullptr : held->second.draft.get();
}

/// A draft with changes is left alone.
void CompressionPage::followService()
{
    std::vector<std::unique_ptr<Draft>> retired; // Until nothing shows them.
    for (auto& [name, held] : m_drafts) {
        if (held.isStored && !m_stored->all().contains(name.toStdString())) {
            held.isStored = false;
            if (held.draft->isClean())
                retired.push_back(std::move(held.draft));
        }
    }
    std::erase_if(m_drafts, [](const auto& entry) { return !entry.second.draft; });
    for (const auto& [name, set] : m_stored->all()) {
        Held& held = m_drafts[toText(name)];
        if (!held.draft || (held.draft->isClean() && held.seen != set.codec && held.draft->set() != set.codec->set()))
            retired.push_back(std::exchange(held.draft, std::make_unique<Draft>(set.codec)));
        held.isStored = true;
        held.seen = set.codec;
    }
    const QString chosen = m_drafts.contains(m_wanted) ? std::exchange(m_wanted, {}) : chosenName();
    const QSignalBlocker quiet(m_names);
    int place = 0;
    for (const auto& [name, held] : m_drafts) {
        if (m_names->itemData(place) != name)
            m_names->insertItem(place, printable(name), name);
        ++place;
    }
    while (m_names->count() > place)
        m_names->removeItem(place);
    m_names->setCurrentIndex(std::max(m_names->findData(chosen), 0));
    showChosen();
}

void CompressionPage::showChosen()
{
    Draft* draft = chosenDraft();
    m_bar->setVisible(draft != nullptr);
    m_stack->setCurrentIndex(draft ? 1 : 0);
    m_editor->setDraft(draft);
    if (draft)
        m_undo->addStack(draft);
    m_undo->setActiveStack(draft);
    if (!draft)
        return;
    m_workbench->setCodec(draft->codec());
    m_save->setEnabled(!draft->isClean());
    const auto stored = m_stored->all().find(chosenName().toStdString());
    const QString users =
        stored == m_stored->all().end() ? QString() : tr("For %1.").arg(views::usersOf(stored->second.summary));
    m_users->setText((users + ' ' + (draft->isClean() ? QString() : tr("Not saved."))).trimmed());
}

void CompressionPage::showProblem(const Result<>& result)
{
    setOrHide(m_problem, result ? QString() : printable(result.error().message));
}

QString CompressionPage::freeName(const QString& wanted) const
{
    QString name = wanted;
    for (int number = 2; m_drafts.contains(name); ++number)
        name = QString("%1 %2").arg(wanted).arg(number);
    return name;
}

Result<> CompressionPage::adopt(const QString& name, const schc::RuleSet& set)
{
    if (name.isEmpty() || m_drafts.contains(name))
        return fail(name.isEmpty() ? tr("It needs a name.") : tr("There is already a set “%1”.").arg(name));
    m_drafts[name].draft = std::make_unique<Draft>(std::make_shared<schc::Codec>(set));
    m_drafts[name].draft->resetClean();
    m_wanted = name;
    followService();
    save();
    return {};
}

void CompressionPage::save()
{
    m_save->setFocus(); // Which ends an edit in progress.
    const QPointer draft = chosenDraft();
    const auto content = writeRules(draft->set(), draft->set().dialect);
    if (!content) {
        showProblem(fail(content));
        return;
    }
    api::SaveRuleSet request;
    request.set_name(chosenName().toStdString());
    request.set_content(content->toStdString());
    request.set_replace(m_drafts.at(chosenName()).isStored);
    const auto noteSaved = [this, draft, sent = draft->codec()](const Result<api::SaveRuleSet::Reply>& reply) {
        showProblem(reply.map([](const auto&) {}));
        if (reply && draft) {
            if (draft->codec() == sent)
                draft->setClean();
            else
                draft->resetClean();
        }
    };
    api::PreviewRuleChange change;
    change.set_edited_set(request.name());
    confirmRuleChange(m_client, change, this, [this, request, noteSaved] { m_client.call(request, this, noteSaved); });
}

void CompressionPage::create()
{
    auto* dialog = new FormDialog(tr("New rule set"), tr("Create"), this);
    const QLineEdit* name = dialog->addLine("name", tr("Name"));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const Result<> made = adopt(name->text().trimmed(), {{{{0, 8}, schc::Nature::NoCompression}}});
        if (made)
            dialog->accept();
        else
            dialog->showError(made.error().message);
    });
    dialog->open();
}

void CompressionPage::chooseFile()
{
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Import a rule file"), {},
                                                          tr("Rule files (*.json *.xml);;All files (*)"));
        !path.isEmpty())
        importFile(path);
}

void CompressionPage::importFile(const QString& path)
{
    runLater([path] { return schc::readRuleFile(path); }, this,
             [this, path](const Result<schc::RuleSet>& set) {
                 showProblem(set.and_then([&](const schc::RuleSet& read) {
                     return adopt(freeName(QFileInfo(path).completeBaseName().left(60).trimmed()), read);
                 }));
             });
}

void CompressionPage::exportFile(const QString& path, schc::Dialect dialect)
{
    const auto write = [path, dialect, codec = chosenDraft()->codec()] {
        return writeRules(codec->set(), dialect).and_then([&](const QByteArray& content) {
            return writeWholeFile(path, content);
        });
    };
    runLater(write, this, std::bind_front(&CompressionPage::showProblem, this));
}

void CompressionPage::remove()
{
    confirm(this, tr("Remove the rule set %1?").arg(printable(chosenName())),
            tr("Unless you have exported them, its rules are gone."), tr("Remove"), [this, name = chosenName()] {
                const auto drop = [this, name](const Result<api::RemoveRuleSet::Reply>& reply) {
                    showProblem(reply.map([](const auto&) {}));
                    const auto dropped = m_drafts.extract(reply ? name : QString());
                    followService();
                };
                api::RemoveRuleSet request;
                request.set_name(name.toStdString());
                if (m_drafts.contains(name) && m_drafts[name].isStored)
                    m_client.call(request, this, drop);
                else
                    drop({});
            });
}

void CompressionPage::learn(const QString& capture, const QString& filter)
{
    (new LearnDialog(m_client, capture, filter, freeName(tr("Learned")), std::bind_front(&CompressionPage::adopt, this),
                     this))
        ->open();
}

} // namespace meshdeck::ui
