#include "ui/settings/setting_row.h"

#include "models/api/phrases.h"
#include "models/views/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace meshdeck::ui {
namespace {

constexpr int shortEditorWidth = 240;

/// The words that a setting takes beside free text, such as `source` and `auto` in `PORT|source|auto`.
QStringList keywordsIn(const QString& accepts)
{
    static const QRegularExpression keyword("^[a-z]+$");
    QStringList words = accepts.split('|').filter(keyword);
    words.removeAll("off");
    return words;
}

} // namespace

SettingRow::SettingRow(const api::DescribeSettings::Declaration& setting)
    : m_setting(setting), m_name(toText(setting.name())), m_error(paragraph({}, "error"))
{
    m_editor = makeEditor();
    m_editor->setToolTip(views::plainTooltip(
        tr("%1 (by default %2)").arg(m_name + '=' + toText(setting.accepts()), toText(setting.by_default()))));
    arrange(api::toString(setting.label()), api::toString(setting.help()));
    m_words += ' ' + api::toString(setting.section());
}

SettingRow::SettingRow(QString name, const QString& title, QWidget* editor, const QString& help)
    : m_name(std::move(name)), m_editor(editor), m_error(paragraph({}, "error"))
{
    editor->setFixedWidth(shortEditorWidth);
    arrange(title, help);
}

void SettingRow::arrange(const QString& title, const QString& help)
{
    m_words = QStringList{m_name, title, help}.join(' ');
    m_editor->setObjectName(m_name);
    m_editor->setAccessibleName(title);
    m_error->setObjectName(m_name + "-error");
    QLabel* caption = paragraph(title, nullptr);
    caption->setFixedWidth(168);
    caption->setMinimumHeight(30);
    caption->setBuddy(m_editor);
    QLabel* explanation = paragraph(help);
    QHBoxLayout* line = row({}, space::m);
    line->addWidget(caption, 0, Qt::AlignTop);
    QHBoxLayout* control = row({m_editor});
    control->addStretch(0); // It takes the room that a short control leaves.
    line->addLayout(column({widgetOf(control), m_error, explanation}, space::xs), 1);
    setLayout(line);
    setFocusProxy(m_editor);
    m_error->hide();
    explanation->setHidden(help.isEmpty());
}

QWidget* SettingRow::makeEditor()
{
    static const QRegularExpression wholeNumbers(R"(^(\d+)\.\.(\d+)$)");
    const QString accepts = toText(m_setting.accepts());
    if (accepts == "on|off") {
        auto* box = new QCheckBox(tr("On"));
        connect(box, &QCheckBox::toggled, this, &SettingRow::edited);
        return box;
    }
    if (const QRegularExpressionMatch range = wholeNumbers.match(accepts); range.hasMatch()) {
        auto* number = new QSpinBox;
        number->setRange(range.captured(1).toInt(), range.captured(2).toInt());
        number->setFixedWidth(shortEditorWidth);
        connect(number, &QSpinBox::valueChanged, this, &SettingRow::edited);
        return number;
    }
    if (m_setting.choices().empty() && keywordsIn(accepts).isEmpty())
        return makeTextEditor();
    auto* choice = new QComboBox;
    for (const api::DescribeSettings::Choice& offered : m_setting.choices())
        choice->addItem(api::toString(offered.label()), toText(offered.value()));
    if (m_setting.choices().empty()) {
        choice->addItems(keywordsIn(accepts));
        choice->setEditable(true);
        choice->setInsertPolicy(QComboBox::NoInsert);
    }
    choice->setMinimumWidth(shortEditorWidth);
    choice->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(choice, &QComboBox::currentTextChanged, this, &SettingRow::edited);
    return choice;
}

QWidget* SettingRow::makeTextEditor()
{
    const QString accepts = toText(m_setting.accepts());
    auto* line = new QLineEdit;
    line->setPlaceholderText(accepts.endsWith("|off") ? tr("Off") : accepts);
    line->setClearButtonEnabled(accepts.endsWith("|off"));
    if (m_setting.secret())
        line->setEchoMode(QLineEdit::PasswordEchoOnEdit);
    if (accepts.contains(".."))
        line->setFixedWidth(shortEditorWidth);
    connect(line, &QLineEdit::textChanged, this, &SettingRow::edited);
    connect(line, &QLineEdit::returnPressed, this, &SettingRow::entered);
    return line;
}

bool SettingRow::matches(const QString& search) const
{
    return std::ranges::all_of(search.split(' ', Qt::SkipEmptyParts),
                               [this](const QString& word) { return m_words.contains(word, Qt::CaseInsensitive); });
}

QString SettingRow::value() const
{
    if (const auto* box = qobject_cast<QCheckBox*>(m_editor))
        return box->isChecked() ? "on" : "off";
    if (const auto* number = qobject_cast<QSpinBox*>(m_editor))
        return QString::number(number->value());
    if (const auto* choice = qobject_cast<QComboBox*>(m_editor))
        return choice->isEditable() ? choice->currentText() : choice->currentData().toString();
    const QString text = static_cast<QLineEdit*>(m_editor)->text();
    return text.isEmpty() && m_setting.accepts().ends_with("|off") ? "off" : text;
}

void SettingRow::setValue(const QString& text)
{
    if (auto* box = qobject_cast<QCheckBox*>(m_editor)) {
        box->setChecked(text == "on");
    } else if (auto* number = qobject_cast<QSpinBox*>(m_editor)) {
        number->setValue(text.toInt());
    } else if (auto* choice = qobject_cast<QComboBox*>(m_editor); choice && choice->isEditable()) {
        choice->setCurrentText(text);
    } else if (choice) {
        choice->setCurrentIndex(choice->findData(text));
    } else if (text != value()) {
        auto* line = static_cast<QLineEdit*>(m_editor);
        line->setText(text == "off" ? QString() : text);
        line->setCursorPosition(0);
    }
}

void SettingRow::setStored(const QString& stored)
{
    const bool wasEdited = isEdited();
    m_stored = stored;
    if (!wasEdited)
        setValue(stored);
}

void SettingRow::revert()
{
    if (m_stored)
        setValue(*m_stored);
    showError({});
}

QString SettingRow::warning() const
{
    if (!isEdited() || !m_setting.has_warning() || m_stored == toText(m_setting.safe_from()))
        return {};
    return api::toString(m_setting.label()) + ": " + api::toString(m_setting.warning());
}

void SettingRow::showError(const QString& text)
{
    setOrHide(m_error, text);
}

} // namespace meshdeck::ui
