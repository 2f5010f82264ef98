#include "ui/widgets/form.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRadioButton>

namespace meshdeck::ui {

Form::Form()
{
    setContentsMargins({});
    setHorizontalSpacing(space::m);
    setVerticalSpacing(space::m);
    setColumnMinimumWidth(0, 132);
    setColumnStretch(2, 1);
}

void Form::add(const QString& title, QWidget* editor, const QString& hint)
{
    const int line = rowCount();
    QLabel* name = label(title);
    name->setBuddy(editor);
    if (!title.isEmpty())
        editor->setAccessibleName(title);
    addWidget(name, line, 0);
    addWidget(editor, line, 1, 1, hint.isEmpty() ? 2 : 1);
    if (!hint.isEmpty()) {
        editor->setFixedWidth(190);
        addWidget(paragraph(hint), line, 2);
    }
}

void Form::addWide(QWidget* widget)
{
    addWidget(widget, rowCount(), 0, 1, 3);
}

QLineEdit* lineEdit(const char* name, const QString& text, const QString& placeholder)
{
    auto* made = new QLineEdit(text);
    made->setObjectName(name);
    made->setPlaceholderText(placeholder);
    made->setAccessibleName(placeholder);
    return made;
}

QComboBox* comboBox(const char* name, const QStringList& choices)
{
    auto* made = new QComboBox;
    made->setObjectName(name);
    made->addItems(choices);
    return made;
}

QCheckBox* checkBox(const char* name, const QString& text, bool checked)
{
    auto* made = new QCheckBox(text);
    made->setObjectName(name);
    made->setChecked(checked);
    return made;
}

QRadioButton* radioButton(const char* name, const QString& text)
{
    auto* made = new QRadioButton(text);
    made->setObjectName(name);
    return made;
}

} // namespace meshdeck::ui
