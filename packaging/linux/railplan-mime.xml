<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-railplan">
    <comment>Railplan project</comment>
    <comment xml:lang="zh_CN">Railplan 项目</comment>
    <sub-class-of type="application/zip"/>
    <icon name="railplan"/>
    <glob pattern="*.railplan"/>
  </mime-type>
</mime-info>
