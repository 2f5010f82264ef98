#include "ui/settings/settings_page.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/live_query.h"
#include "ui/widgets/connect_card.h"
#include "ui/widgets/theme.h"

#include "models/api/phrases.h"
#include "models/views/display.h"
#include "translations/translations.h"
#include "ui/settings/deployment_dialogs.h"
#include "ui/settings/key_dialog.h"
#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

void addRow(Card& card, const QString& title, QWidget* editor, std::initializer_list<QWidget*> notes)
{
    QLabel* name = paragraph(title, nullptr);
    name->setFixedWidth(128);
    name->setMinimumHeight(30);
    name->setBuddy(editor);
    editor->setAccessibleName(title);
    QVBoxLayout* right = column({editor}, space::xs);
    for (QWidget* note : notes)
        right->addWidget(note);
    QHBoxLayout* line = row({});
    line->addWidget(name, 0, Qt::AlignTop);
    line->addLayout(right, 1);
    card.body()->addLayout(line);
}

} // namespace

QString SettingsPage::Field::value() const
{
    if (const auto* choice = qobject_cast<QComboBox*>(editor))
        return choice->currentData().toString();
    return static_cast<QLineEdit*>(editor)->text();
}

void SettingsPage::Field::setValue(const QString& text) const
{
    if (auto* choice = qobject_cast<QComboBox*>(editor)) {
        choice->setCurrentIndex(choice->findData(text));
    } else if (text != value()) {
        static_cast<QLineEdit*>(editor)->setText(text);
        static_cast<QLineEdit*>(editor)->setCursorPosition(0);
    }
}

SettingsPage::SettingsPage(api::Client& client, Navigator& navigator)
    : Page("settings", tr("Settings")), m_client(client), m_save(button(tr("Save"), "save", "primary")),
      m_revert(button(tr("Revert"), "revert")), m_outcome(paragraph())
{
    m_outcome->setObjectName("outcome");
    m_columns = {column({makeKeyCard(navigator), nullptr}, space::m), column({makeConsoleCard(), nullptr}, space::m)};
    QHBoxLayout* columns = row({widgetOf(m_columns[0]), widgetOf(m_columns[1])}, space::m);
    columns->setStretch(0, 1);
    columns->setStretch(1, 1);
    QHBoxLayout* footer = row({m_outcome, m_revert, m_save});
    footer->setStretch(0, 1);
    setLayout(column({scrolling(columns), widgetOf(footer)}, space::m));

    m_save->setShortcut(QKeySequence::Save);
    connect(m_save, &QPushButton::clicked, this, &SettingsPage::save);
    connect(m_revert, &QPushButton::clicked, this, [this] {
        for (const auto& [name, field] : m_fields)
            field.setValue(field.stored);
    });
    const auto askUnlessKnown = [this] {
        return m_fields.empty() ? std::optional(api::DescribeSettings()) : std::nullopt;
    };
    views::LiveQuery::start<api::DescribeSettings>(client, {api::topic::settings}, this, askUnlessKnown,
                                                   [this](const auto&, const auto& reply) {
                                                       m_outcome->setText(reply ? QString()
                                                                                : printable(reply.error().message));
                                                       if (reply)
                                                           addCards(*reply);
                                                   })
        ->runWhileShown(this);
    showEdited();
}

void SettingsPage::addCards(const api::DescribeSettings::Reply& described)
{
    std::array<int, 2> rows{4, 0}; // The key card is about as tall as four.
    std::size_t side = 0;
    Card* card = nullptr;
    std::string section;
    for (const api::DescribeSettings::Declaration& setting : described.settings()) {
        if (!card || setting.section().pattern() != section) {
            section = setting.section().pattern();
            card = new Card(api::toString(setting.section()));
            side = rows[0] <= rows[1] ? 0 : 1;
            const int below = side == 0 ? 1 : 2; // The stretch, and on the right also the console's card.
            m_columns[side]->insertWidget(m_columns[side]->count() - below, card);
        }
        ++rows[side];
        if (setting.name() == "remote")
            addDeploymentButtons(*card);
        addField(*card, setting);
    }
    orderTabs();

    views::LiveQuery::start<api::GetSettings>(m_client, {api::topic::settings}, this, [this](const auto& reply) {
        showStored(reply.settings(), true);
    })->runWhileShown(this);
}

/// Down the left column and then the right one, which is not the order in which the cards were made.
void SettingsPage::orderTabs()
{
    QList<QWidget*> controls;
    for (const QVBoxLayout* side : m_columns) {
        for (int index = 0; index < side->count() - 1; ++index) { // The last is the stretch.
            const QWidget* card = side->itemAt(index)->widget();
            for (QWidget* child : card->findChildren<QWidget*>()) {
                if ((child->focusPolicy() & Qt::TabFocus) != 0 && child->window() == window())
                    controls << child;
            }
        }
    }
    controls << m_revert << m_save;
    for (qsizetype next = 1; next < controls.size(); ++next)
        setTabOrder(controls[next - 1], controls[next]);
}

QWidget* SettingsPage::makeEditor(const api::DescribeSettings::Declaration& setting)
{
    if (setting.choices().empty()) {
        auto* line = new QLineEdit;
        line->setPlaceholderText(toText(setting.accepts()));
        connect(line, &QLineEdit::textChanged, this, &SettingsPage::showEdited);
        connect(line, &QLineEdit::returnPressed, m_save, &QPushButton::click);
        return line;
    }
    auto* box = new QComboBox;
    for (const api::DescribeSettings::Choice& choice : setting.choices())
        box->addItem(api::toString(choice.label()), toText(choice.value()));
    connect(box, &QComboBox::currentIndexChanged, this, &SettingsPage::showEdited);
    return box;
}

void SettingsPage::addField(Card& card, const api::DescribeSettings::Declaration& setting)
{
    const QString name = toText(setting.name());
    const Field field{makeEditor(setting), paragraph({}, "error")};
    field.editor->setObjectName(name);
    field.editor->setToolTip(views::plainTooltip(
        tr("%1 (by default %2)").arg(name + '=' + toText(setting.accepts()), toText(setting.by_default()))));
    field.error->setObjectName(name + "-error");
    addRow(card, api::toString(setting.label()), field.editor, {field.error, paragraph(api::toString(setting.help()))});
    field.error->hide();
    m_fields[name] = field;
}

QWidget* SettingsPage::makeKeyCard(Navigator& navigator)
{
    auto* card = new ConnectCard(m_client);
    QPushButton* replace = button(tr("Replace the key…"), "replaceKey", "small");
    card->header()->addWidget(replace);
    connect(replace, &QPushButton::clicked, this, [this, &navigator] { openKeyDialog(m_client, navigator, this); });
    return card;
}

void SettingsPage::addDeploymentButtons(Card& card)
{
    QPushButton* tokens = button(tr("Tokens…"), "tokens", "small");
    QPushButton* services = button(tr("Services…"), "services", "small");
    card.header()->addWidget(tokens);
    card.header()->addWidget(services);
    connect(tokens, &QPushButton::clicked, this, [this] { openTokensDialog(m_client, this); });
    connect(services, &QPushButton::clicked, this, [this] { openServicesDialog(m_client, this); });
}

QWidget* SettingsPage::makeConsoleCard()
{
    auto* theme = new QComboBox;
    theme->setObjectName("theme");
    theme->addItems({tr("As the desktop"), tr("Light"), tr("Dark")});
    theme->setCurrentIndex(static_cast<int>(savedTheme()));
    connect(theme, &QComboBox::activated, theme, [](int index) {
        saveTheme(static_cast<Theme>(index));
        applyTheme(savedTheme());
    });
    auto* card = new Card(tr("This console"));
    addRow(*card, tr("Theme"), theme, {});
    auto* language = new QComboBox;
    language->setObjectName("language");
    language->addItem(tr("As the desktop"), QString());
    for (const auto& [code, name] : languages)
        language->addItem(name, code);
    language->setCurrentIndex(std::max(language->findData(savedLanguage()), 0));
    connect(language, &QComboBox::activated, language,
            [language] { saveLanguage(language->currentData().toString()); });
    addRow(*card, tr("Language"), language,
           {paragraph(tr("From the next start. All but English are model-translated."))});
    return card;
}

void SettingsPage::showStored(const Settings& settings, bool keepEdits)
{
    for (const api::Setting& setting : settings) {
        const auto found = m_fields.find(toText(setting.name()));
        if (found == m_fields.end())
            continue;
        Field& field = found->second;
        const bool isEdited = m_loaded && field.value() != field.stored;
        field.stored = toText(setting.value());
        if (!isEdited || !keepEdits)
            field.setValue(field.stored);
    }
    m_loaded = true;
    showEdited();
}

void SettingsPage::showEdited()
{
    bool anyEdited = false;
    for (const auto& [name, field] : m_fields) {
        if (field.value() == field.stored)
            field.error->hide();
        else
            anyEdited = m_loaded;
    }
    m_save->setEnabled(anyEdited);
    m_revert->setEnabled(anyEdited);
    if (anyEdited)
        m_outcome->clear();
}

void SettingsPage::save()
{
    api::ChangeSettings request;
    for (const auto& [name, field] : m_fields) {
        field.error->hide();
        if (field.value() == field.stored)
            continue;
        api::Setting& setting = *request.add_settings();
        setting.set_name(name.toStdString());
        setting.set_value(field.value().toStdString());
    }
    m_client.call(request, this, [this](const Result<api::ChangeSettings::Reply>& reply) {
        if (reply) {
            showStored(reply->settings(), false);
            m_outcome->setText(tr("Saved."));
            return;
        }
        // An error about one setting begins with its name.
        const QString message = printable(reply.error().message);
        const auto field = m_fields.find(message.section(": ", 0, 0));
        m_outcome->setText(field == m_fields.end() ? message : tr("Nothing was saved."));
        if (field != m_fields.end()) {
            setOrHide(field->second.error, message.section(": ", 1));
            field->second.editor->setFocus();
        }
    });
}

} // namespace meshdeck::ui
