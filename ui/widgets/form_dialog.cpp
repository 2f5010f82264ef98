#include "ui/widgets/form_dialog.h"

#include "models/base/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QLineEdit>

namespace meshdeck::ui {

FormDialog::FormDialog(const QString& title, const QString& verb, QWidget* parent)
    : Dialog(title, parent), m_form(new Form), m_error(paragraph({}, "error"))
{
    setMinimumWidth(560);
    QPushButton* cancel = button(tr("Cancel"), "cancel");
    QPushButton* save = button(verb, "save", "primary");
    body().addWidget(widgetOf(m_form));
    body().addWidget(m_error);
    setButtons({nullptr, cancel, save});
    m_error->setObjectName("error");
    m_error->hide();
    save->setDefault(true);
    connect(cancel, &QPushButton::clicked, this, [this] { Dialog::reject(); });
    connect(save, &QPushButton::clicked, this, &FormDialog::submitted);
}

QList<QLineEdit*> FormDialog::keptLines() const
{
    QList<QLineEdit*> lines = findChildren<QLineEdit*>();
    lines.removeIf([this](const QLineEdit* line) {
        return line->window() != this || line->objectName().isEmpty() || line->isReadOnly() ||
               line->echoMode() != QLineEdit::Normal;
    });
    return lines;
}

void FormDialog::showEvent(QShowEvent* event)
{
    if (m_draftName.isEmpty()) {
        // The same title over other values is the form of another device or group.
        QStringList identity{windowTitle()};
        for (const QLineEdit* line : keptLines())
            identity << line->text();
        m_draftName = "draft-" + QByteArray::number(qHash(identity));
        const QVariantMap draft = parent()->property(m_draftName).toMap();
        parent()->setProperty(m_draftName, {});
        for (QLineEdit* line : keptLines()) {
            if (!draft.contains(line->objectName()))
                continue;
            line->setText(draft[line->objectName()].toString());
            line->setModified(true);
        }
    }
    Dialog::showEvent(event);
}

void FormDialog::keepDraft()
{
    QVariantMap draft;
    for (const QLineEdit* line : keptLines()) {
        if (line->isModified())
            draft[line->objectName()] = line->text();
    }
    if (!draft.isEmpty())
        parent()->setProperty(m_draftName, draft);
}

void FormDialog::reject()
{
    keepDraft();
    Dialog::reject();
}

QLineEdit* FormDialog::addLine(const char* name, const QString& title, const QString& text, const QString& placeholder)
{
    QLineEdit* line = lineEdit(name, text, placeholder);
    m_form->add(title, line);
    return line;
}

void FormDialog::callCancelClose()
{
    findChild<QPushButton*>("cancel")->setText(tr("Close"));
}

void FormDialog::cancelOnEnter()
{
    auto* cancel = findChild<QPushButton*>("cancel");
    cancel->setDefault(true);
    cancel->setFocus();
}

void FormDialog::showError(const QString& text)
{
    setOrHide(m_error, printable(text));
    adjustSize();
}

} // namespace meshdeck::ui
