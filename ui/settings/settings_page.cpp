#include "ui/settings/settings_page.h"

#include "models/api/phrases.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/live_query.h"
#include "translations/translations.h"
#include "ui/settings/deployment_dialogs.h"
#include "ui/settings/key_dialog.h"
#include "ui/settings/setting_row.h"
#include "ui/widgets/connect_card.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>

namespace meshdeck::ui {

SettingsPage::SettingsPage(api::Client& client, Navigator& navigator)
    : Page("settings", tr("Settings")), m_client(client),
      m_search(lineEdit("settingsSearch", {}, tr("Search the settings"))),
      m_sections(new FactView(FactView::Shape::Table, {tr("Section")}, "sections")), m_cards(column({}, space::m)),
      m_noMatch(paragraph(tr("No setting matches."))), m_save(button(tr("Save"), "save", "primary")),
      m_revert(button(tr("Revert"), "revert")), m_outcome(paragraph())
{
    m_outcome->setObjectName("outcome");
    m_search->setClearButtonEnabled(true);
    m_sections->setHeaderHidden(true);
    m_sections->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* side = new Card;
    side->setFixedWidth(256);
    side->body()->setContentsMargins(space::s, 0, space::s, space::s);
    side->body()->setSpacing(space::s);
    side->body()->addWidget(m_search);
    side->body()->addWidget(m_sections, 1);
    m_scroll = static_cast<QScrollArea*>(scrolling(column({widgetOf(m_cards), m_noMatch, nullptr}, 0)));
    QHBoxLayout* footer = row({m_outcome, m_revert, m_save});
    footer->setStretch(0, 1);
    setLayout(row({side, widgetOf(column({m_scroll, widgetOf(footer)}, space::m))}, space::m));
    addDialogActions(navigator);
    addConsolePanel();
    addKeyPanel();
    listSections();

    m_save->setShortcut(QKeySequence::Save);
    connect(m_save, &QPushButton::clicked, this, &SettingsPage::confirmAndSave);
    connect(m_revert, &QPushButton::clicked, this, [this] { std::ranges::for_each(m_rows, &SettingRow::revert); });
    connect(m_search, &QLineEdit::textChanged, this, &SettingsPage::showPanels);
    connect(m_sections->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        m_search->clear();
        showPanels();
    });
    connect(m_sections, &QAbstractItemView::clicked, m_search, &QLineEdit::clear);
    connect(&navigator, &Navigator::showSetting, this, [this, &navigator](const QString& name) {
        Q_EMIT navigator.showPage(objectName());
        showSetting(name);
    });
    const auto askUnlessKnown = [this] {
        return m_isDescribed ? std::nullopt : std::optional(api::DescribeSettings());
    };
    const auto take = [this](const auto&, const Result<api::DescribeSettings::Reply>& reply) {
        m_outcome->setText(reply ? QString() : printable(reply.error().message));
        if (reply)
            addServicePanels(*reply);
    };
    views::LiveQuery::start<api::DescribeSettings>(client, {api::topic::settings}, this, askUnlessKnown, take)
        ->runWhileShown(this);
    showEdited();
}

SettingsPage::Panel& SettingsPage::addPanel(const QString& section, Card* card)
{
    m_cards->addWidget(card);
    return m_panels.emplace_back(Panel{section, card});
}

void SettingsPage::addRow(Panel& panel, SettingRow* added)
{
    panel.card->body()->addWidget(added);
    panel.rows.push_back(added);
    m_rows.push_back(added);
    connect(added, &SettingRow::edited, this, &SettingsPage::showEdited);
    connect(added, &SettingRow::entered, m_save, &QPushButton::click);
}

void SettingsPage::addConsolePanel()
{
    QComboBox* theme = comboBox("theme", {tr("As the desktop"), tr("Light"), tr("Dark")});
    theme->setCurrentIndex(static_cast<int>(savedTheme()));
    connect(theme, &QComboBox::activated, theme, [](int index) {
        saveTheme(static_cast<Theme>(index));
        applyTheme(savedTheme());
    });
    QComboBox* language = comboBox("language");
    language->addItem(tr("As the desktop"), QString());
    for (const auto& [code, name] : languages)
        language->addItem(name, code);
    language->setCurrentIndex(std::max(language->findData(savedLanguage()), 0));
    connect(language, &QComboBox::activated, language,
            [language] { saveLanguage(language->currentData().toString()); });

    Panel& panel = addPanel(tr("This console"), new Card(tr("This console")));
    addRow(panel, new SettingRow("theme", tr("Theme"), theme, {}));
    addRow(panel, new SettingRow("language", tr("Language"), language,
                                 tr("From the next start. All but English are model-translated.")));
}

/// They belong to the page, so that the command palette finds them whichever section is shown.
void SettingsPage::addDialogActions(Navigator& navigator)
{
    m_replaceKey =
        addAction(tr("Replace the key…"), this, [this, &navigator] { openKeyDialog(m_client, navigator, this); });
    m_tokens = addAction(tr("Tokens…"), this, [this] { openTokensDialog(m_client, this); });
    m_services = addAction(tr("Services…"), this, [this] { openServicesDialog(m_client, this); });
}

void SettingsPage::addKeyPanel()
{
    auto* card = new ConnectCard(m_client);
    QPushButton* replace = button(m_replaceKey->text(), "replaceKey", "small");
    card->header()->addWidget(replace);
    connect(replace, &QPushButton::clicked, m_replaceKey, &QAction::trigger);
    addPanel(tr("Address and key"), card).keywords = tr("Address and key") + ' ' + replace->text();
}

void SettingsPage::addServicePanels(const api::DescribeSettings::Reply& described)
{
    m_isDescribed = true;
    for (const bool isAdvanced : {false, true}) {
        QString subject;
        for (const api::DescribeSettings::Declaration& setting : described.settings()) {
            if (setting.advanced() != isAdvanced)
                continue;
            if (subject != api::toString(setting.section())) {
                subject = api::toString(setting.section());
                addPanel(isAdvanced ? tr("Advanced") : subject, new Card(subject));
            }
            if (setting.name() == "remote")
                addDeploymentButtons(*m_panels.back().card);
            addRow(m_panels.back(), new SettingRow(setting));
        }
    }
    setTabOrder(m_rows.back()->focusProxy(), m_revert);
    setTabOrder(m_revert, m_save);
    listSections();
    if (!m_wanted.isEmpty())
        showSetting(m_wanted);
    views::LiveQuery::start<api::GetSettings>(m_client, {api::topic::settings}, this, [this](const auto& reply) {
        showStored(reply.settings());
    })->runWhileShown(this);
}

void SettingsPage::addDeploymentButtons(Card& card)
{
    QPushButton* tokens = button(m_tokens->text(), "tokens", "small");
    QPushButton* services = button(m_services->text(), "services", "small");
    card.header()->addWidget(tokens);
    card.header()->addWidget(services);
    m_panels.back().keywords = tokens->text() + ' ' + services->text();
    connect(tokens, &QPushButton::clicked, m_tokens, &QAction::trigger);
    connect(services, &QPushButton::clicked, m_services, &QAction::trigger);
}

void SettingsPage::listSections()
{
    std::vector<views::Fact> entries;
    for (const Panel& panel : m_panels) {
        if (entries.empty() || entries.back().cells.front() != panel.section)
            entries.push_back({{panel.section}});
    }
    m_sections->setFacts(entries);
    if (!m_sections->currentIndex().isValid())
        m_sections->choose(m_sections->model()->index(0, 0));
    showPanels();
}

void SettingsPage::showPanels()
{
    const QString search = m_search->text().trimmed();
    const QString section = m_sections->currentIndex().data().toString();
    bool showsAny = false;
    for (const Panel& panel : m_panels) {
        bool isFound = panel.keywords.contains(search, Qt::CaseInsensitive);
        for (SettingRow* setting : panel.rows) {
            setting->setVisible(setting->matches(search));
            isFound |= setting->matches(search);
        }
        const bool isShown = search.isEmpty() ? panel.section == section : isFound;
        panel.card->setVisible(isShown);
        showsAny |= isShown;
    }
    m_noMatch->setHidden(showsAny);
}

SettingRow* SettingsPage::rowNamed(const QString& name) const
{
    const auto found = std::ranges::find(m_rows, name, &SettingRow::name);
    return found == m_rows.end() ? nullptr : *found;
}

void SettingsPage::showSetting(const QString& name)
{
    SettingRow* wanted = rowNamed(name);
    m_wanted = wanted ? QString() : name;
    if (!wanted)
        return;
    m_search->clear();
    const Panel& panel = *std::ranges::find(m_panels, wanted->parentWidget(), &Panel::card);
    const QAbstractItemModel& model = *m_sections->model();
    m_sections->choose(model.match(model.index(0, 0), Qt::DisplayRole, panel.section, 1, Qt::MatchExactly).front());
    wanted->setFocus();
    QTimer::singleShot(0, wanted, [this, wanted] { m_scroll->ensureWidgetVisible(wanted); }); // Once it is laid out.
}

void SettingsPage::showStored(const Settings& settings)
{
    for (const api::Setting& setting : settings) {
        if (SettingRow* known = rowNamed(toText(setting.name())))
            known->setStored(toText(setting.value()));
    }
    m_loaded = true;
    showEdited();
}

void SettingsPage::showEdited()
{
    const auto edits = static_cast<int>(std::ranges::count_if(m_rows, &SettingRow::isEdited));
    for (SettingRow* setting : m_rows) {
        if (!setting->isEdited())
            setting->showError({});
    }
    // They may be in a section that is not shown.
    if (edits > 0 || m_save->isEnabled())
        m_outcome->setText(edits > 0 ? tr("%Ln change(s) are not saved.", nullptr, edits) : QString());
    m_save->setEnabled(edits > 0);
    m_revert->setEnabled(edits > 0);
}

void SettingsPage::confirmAndSave()
{
    QStringList warnings;
    for (const SettingRow* setting : m_rows)
        warnings << setting->warning();
    warnings.removeAll(QString());
    if (warnings.isEmpty()) {
        save();
        return;
    }
    m_client.call(api::GetStatus(), this, [this, warnings](const Result<api::GetStatus::Reply>& status) {
        if (!status || status->devices() == 0) // Without a service, saving fails and says why.
            save();
        else
            confirm(this, tr("Change this for %Ln device(s)?", nullptr, static_cast<int>(status->devices())),
                    warnings.join("\n\n"), tr("Save"), [this] { save(); });
    });
}

void SettingsPage::save()
{
    api::ChangeSettings request;
    for (SettingRow* setting : m_rows) {
        setting->showError({});
        if (!setting->isEdited())
            continue;
        api::Setting& change = *request.add_settings();
        change.set_name(setting->name().toStdString());
        change.set_value(setting->value().toStdString());
    }
    m_client.call(request, this, [this](const Result<api::ChangeSettings::Reply>& reply) {
        if (reply) {
            showStored(reply->settings());
            std::ranges::for_each(m_rows, &SettingRow::revert); // The service may write a value in another form.
            m_outcome->setText(tr("Saved."));
            return;
        }
        // An error about one setting begins with its name.
        const QString message = printable(reply.error().message);
        SettingRow* wrong = rowNamed(message.section(": ", 0, 0));
        m_outcome->setText(wrong ? tr("Nothing was saved.") : message);
        if (wrong) {
            wrong->showError(message.section(": ", 1));
            showSetting(wrong->name());
        }
    });
}

} // namespace meshdeck::ui
